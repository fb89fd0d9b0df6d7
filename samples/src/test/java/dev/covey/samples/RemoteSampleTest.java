package dev.covey.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemoteSampleTest {
  @Test
  void servesUntilItIsStopped() throws Exception {
    PipedInputStream printed = new PipedInputStream();
    PrintStream out = new PrintStream(new PipedOutputStream(printed), true, UTF_8);
    List<String> arguments = List.of("remote", "--port", "0", "--bevy-version", "0.16");
    Thread sample =
        new Thread(() -> {
          try (out) {
            new Launcher(Samples.ALL, out, out).run(arguments);
          }
        });
    sample.start();
    try {
      String line = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
      URI server = URI.create(line.replace("Listening on ", ""));
      assertThat(call(server, "bevy/query", "{'data':{'components':['bevy_ecs::name::Name']}}"))
          .contains("Harbour", "Lighthouse", "Mast");
      assertThat(call(server, "harbour.load", "{'ship':4294967299,'good':'salt'}"))
          .contains("\"result\":3");

      Outcome second = Outcome.of(Samples.ALL, "remote --frames 1 --port " + server.getPort());
      assertThat(second.status()).isOne();
      assertThat(second.err()).contains("cannot listen on " + server.getAuthority());
    } finally {
      sample.interrupt();
      sample.join();
    }
  }

  @Test
  void badOptionsAreUsageErrors() {
    for (String line :
        List.of("remote --port 0 --bevy-version 0.9", "remote --port 70000", "game --port 0")) {
      assertThat(Outcome.of(Samples.ALL, line + " --frames 1").status()).as(line).isEqualTo(2);
    }
  }

  private static String call(URI server, String method, String params) throws IOException {
    String body = "{'jsonrpc':'2.0','id':1,'method':'" + method + "','params':" + params + "}";
    URLConnection connection = server.toURL().openConnection(Proxy.NO_PROXY);
    connection.setDoOutput(true);
    connection.getOutputStream().write(body.replace('\'', '"').getBytes(UTF_8));
    try (InputStream reply = connection.getInputStream()) {
      return new String(reply.readAllBytes(), UTF_8);
    }
  }
}
