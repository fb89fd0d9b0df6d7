package dev.covey.benchmarks.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;

/** Sends its share of the requests, one after another, and checks each reply. */
final class LoadClient implements Callable<Integer> {
  private static final int PATIENCE_MILLIS = 60_000;
  private static final int EVENTS_BEFORE_DROPPING = 2;

  /** A request, in which ' stands for ", and what its reply must hold. */
  private record Probe(String method, String params, String expected) {}

  private final URI server;
  private final int firstId;
  private final int endId;
  private final List<Probe> probes;

  LoadClient(URI server, long entity, int firstId, int endId) {
    this.server = server;
    this.firstId = firstId;
    this.endId = endId;
    String place = "{'entity':" + entity + ",'components':['herd.Place']}";
    String field = "{'entity':" + entity + ",'component':'herd.Place','path':'y','value':";
    probes =
        List.of(
            new Probe("count", "null", "'result':null"),
            new Probe("world.get_components", place, "'herd.Place':{"),
            new Probe("world.mutate_components", field + "2}", "'result':null"),
            new Probe("world.list_components", "{'entity':" + entity + "}", "'herd.Place'"),
            new Probe("rpc.discover", "null", "'openrpc'"),
            new Probe("world.mutate_components", field + "'two'}", "-23402"),
            new Probe("world.despawn_entity", "{'entity':1}", "-23401"),
            new Probe("world.get_components", "[]", "-32602"),
            new Probe("no.such_method", "null", "-32601"),
            new Probe("count", "{", "-32600"),
            new Probe("world.get_components+watch", place, "'herd.Place':{"),
            new Probe("poll+watch", "null", "'result':"));
  }

  /** Returns how often the method {@code count} should have run. */
  @Override
  public Integer call() throws IOException {
    Random random = new Random(firstId);
    int counted = 0;
    for (int id = firstId; id < endId; id++) {
      int choice = random.nextInt(probes.size());
      exchange(id, probes.get(choice));
      counted += choice == 0 ? 1 : 0;
    }
    return counted;
  }

  private void exchange(int id, Probe probe) throws IOException {
    String body =
        "{'jsonrpc':'2.0','id':"
            + id
            + ",'method':'"
            + probe.method()
            + "','params':"
            + probe.params()
            + "}";
    String head = "POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + body.length();
    try (Socket socket =
        new Socket(InetAddress.getAllByName(server.getHost())[0], server.getPort())) {
      socket.setSoTimeout(PATIENCE_MILLIS);
      socket.getOutputStream().write((head + "\r\n\r\n" + body.replace('\'', '"')).getBytes(UTF_8));
      int wanted = probe.method().endsWith("+watch") ? EVENTS_BEFORE_DROPPING : 1;
      boolean hasId = !probe.expected().equals("-32600");
      List<String> replies =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
              .lines()
              .filter(line -> line.contains("jsonrpc"))
              .limit(wanted)
              .map(line -> line.replace('"', '\''))
              .toList();
      if (replies.size() < wanted
          || !replies.stream()
              .allMatch(reply ->
                  reply.contains(probe.expected())
                      && (!hasId || reply.contains("'id':" + id + ",")))) {
        throw new IOException("The request " + body + " got " + replies);
      }
    }
  }
}
