package dev.covey.tests.roundtrip;

import static dev.covey.tests.roundtrip.Trip.Promise.VIEWED;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import dev.covey.app.App;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.remote.RemotePlugin;
import dev.covey.remote.RemoteServer;
import dev.covey.tests.roundtrip.Trip.Arrival;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** The paths through a server of the test's own: a client gets a value, and sends it back. */
final class RemoteTrips implements AutoCloseable {
  /** The server's answer to a request that it refused. */
  static final class ErrorReply extends RuntimeException {
    private static final long serialVersionUID = 1;

    ErrorReply(String reply) {
      super(reply);
    }
  }

  private final App app = new App();
  private final World world = app.world();
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** The app's first entities have the same ids as those of each sample's world. */
  RemoteTrips(int entities) {
    for (int i = 0; i < entities; i++) {
      world.spawn();
    }
    app.addPlugins(new RemotePlugin().withPort(0).withBevyVersion("0.16")).update();
  }

  List<Trip> all() {
    return List.of(
        trip("insert", "\"components\":{\"%s\":%s}"),
        trip("mutate", "\"component\":\"%s\",\"path\":\"\",\"value\":%s"));
  }

  private Trip trip(String verb, String template) {
    return new Trip(
        "remote " + verb, VIEWED, DataTrips.NOT_IN_JSON, s -> getAndSend(s, verb, template));
  }

  private Callable<Arrival> getAndSend(Sample s, String verb, String template) throws IOException {
    String type = s.type().typePath();
    String reply =
        call("get", world.spawn(s.value()), "\"strict\":true,\"components\":[\"" + type + "\"]");
    String json = firstValue(reply.substring(reply.indexOf(type + "\":") + type.length() + 2));
    return () -> {
      Entity target = world.spawn(s.other());
      call(verb, target, template.formatted(type, json));
      return s.arrived(world.get(target, s.javaClass()));
    };
  }

  private String call(String verb, Entity entity, String parameters) {
    String body =
        """
        {"jsonrpc":"2.0","id":1,"method":"world.%s_components","params":{"entity":%d,%s}}\
        """
            .formatted(verb, (entity.generation() + 1L) << 32 | entity.index(), parameters);
    CompletableFuture<HttpResponse<String>> response =
        client.sendAsync(
            HttpRequest.newBuilder(world.resource(RemoteServer.class).uri())
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    while (!response.isDone()) {
      app.update();
      LockSupport.parkNanos(100_000);
    }
    String reply = response.join().body();
    if (!reply.contains("\"result\":")) {
      throw new ErrorReply(reply);
    }
    return reply;
  }

  /** Cuts the value out as it was written, so that no second writer comes between. */
  private static String firstValue(String json) throws IOException {
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      parser.nextToken();
      parser.skipChildren();
      return json.substring(0, (int) parser.currentLocation().getCharOffset());
    }
  }

  @Override
  public void close() {
    client.shutdownNow();
    app.close();
  }
}
