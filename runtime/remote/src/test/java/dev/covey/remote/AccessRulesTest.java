package dev.covey.remote;

import static dev.covey.remote.TallyApp.code;
import static dev.covey.remote.TallyApp.request;
import static dev.covey.remote.TallyApp.result;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.remote.internal.http.Gate;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AccessRulesTest {
  private static final String ADD = request("add", "{'by':1}");
  private static final String PREFLIGHT = "Access-Control-Request-Method: POST";

  @Test
  void foreignHostsAndOriginsChangeNothing() {
    try (TallyApp served = new TallyApp()) {
      for (String header :
          List.of(
              "Host: other.test",
              "Host: localhost.other.test",
              "Host: 127.0.0.1.other.test:80",
              "Host: ",
              "Host: localhost\r\nHost: other.test",
              "Origin: http://other.test",
              "Origin: null",
              "Origin: ",
              "Origin: http://localhost:1",
              "Origin: https://localhost")) {
        for (String text :
            List.of(
                Caller.post(ADD, header),
                Caller.head("GET /", header),
                Caller.head("OPTIONS /", header, PREFLIGHT))) {
          Caller caller = served.exchange(text);
          assertThat(caller.status()).as(text).isEqualTo(403);
          assertThat(caller.body()).contains(code(RemoteException.FORBIDDEN), "withAllowed");
          assertThat(caller.header("Access-Control-Allow-Origin")).isEmpty();
        }
      }
      assertThat(served.tally.total).isZero();
    }
  }

  @Test
  void ownAndAllowedNamesPass() {
    try (TallyApp served = new TallyApp(new RemotePlugin().withAllowedHost("Kit.test"))) {
      for (String host :
          List.of("127.0.0.1:" + served.port, "LOCALHOST:9", "[::1]:9", "kit.test:9")) {
        Caller caller =
            served.exchange(Caller.post(ADD, "Host: " + host, "Origin: http://" + host));
        assertThat(caller.header("Access-Control-Allow-Origin")).isEmpty();
      }
      assertThat(served.tally.total).isEqualTo(4);
    }
  }

  @Test
  void allowedOriginGetsCorsAndStillNeedsTheToken() {
    String origin = "Origin: http://tool.test:5173";
    RemotePlugin plugin =
        new RemotePlugin().withAllowedOrigin("http://Tool.test:5173/").withToken("sesame");
    try (TallyApp served = new TallyApp(plugin)) {
      Caller preflight = served.exchange(Caller.head("OPTIONS /", origin, PREFLIGHT));
      assertThat(preflight.status()).isEqualTo(204);
      assertThat(preflight.header("Access-Control-Allow-Headers").get(0)).contains("Authorization");
      for (String wrong :
          List.of(
              "A: b",
              "Authorization: sesame",
              "Authorization: Bearer sesam",
              "Authorization: Bearer sesame2")) {
        assertThat(served.exchange(Caller.post(ADD, origin, wrong)).status()).isEqualTo(401);
      }
      Caller caller = served.exchange(Caller.post(ADD, origin, "Authorization: bearer sesame"));
      assertThat(caller.body()).isEqualTo(result(1));
      assertThat(caller.header("Access-Control-Allow-Origin"))
          .containsExactly("http://tool.test:5173")
          .isEqualTo(preflight.header("Access-Control-Allow-Origin"));
    }
  }

  /** Asks the gate, which a server needs before it can listen, so that no fault opens a port. */
  @Test
  void addressBeyondLoopbackNeedsALongToken() throws IOException {
    for (byte[] bytes : List.of(new byte[4], new byte[16], new byte[] {(byte) 192, 0, 2, 1})) {
      InetAddress address = InetAddress.getByAddress(bytes);
      assertThatThrownBy(() -> new Gate(address, null, Set.of(), Set.of()))
          .hasMessageContaining("withToken");
      assertThatThrownBy(() -> new Gate(address, "a".repeat(15), Set.of(), Set.of()))
          .hasMessageContaining("at least 16");
      assertThatCode(() -> new Gate(address, "a".repeat(16), Set.of(), Set.of()))
          .doesNotThrowAnyException();
    }
  }

  @Test
  void readOnlyServerRunsOnlyWhatIsDeclaredReadOnly() {
    try (TallyApp served = new TallyApp(new RemotePlugin().readOnly())) {
      String refusal = code(RemoteException.READ_ONLY);
      assertThat(served.send("[" + ADD + "," + request("echo", "'a'") + "]"))
          .containsSubsequence(refusal, result("'a'"));
      assertThat(served.call("fill+watch", "1")).contains(refusal);
      assertThat(served.tally.total + served.tally.polls).isZero();
      served.watch("total+watch", "null");
      assertThat(served.pollsInAFrame()).isOne();
    }
  }

  @Test
  void ownHeadersAreOnEveryResponse() {
    try (TallyApp served =
        new TallyApp(new RemotePlugin().withHeader("X-Game", "a").withHeader("X-Game", "b"))) {
      for (Caller caller :
          List.of(
              served.exchange(Caller.post(ADD)),
              served.exchange(Caller.head("HEAD /")),
              served.watch("total+watch", "null"))) {
        assertThat(caller.header("X-Game")).containsExactly("a", "b");
      }
    }
  }

  @Test
  void unsafeSettingsAreRefused() {
    RemotePlugin plugin = new RemotePlugin();
    for (String bad : List.of("a\r\n b", "a\n", "\r", "\0", "aĊ")) {
      assertThatThrownBy(() -> plugin.withHeader("A", bad)).hasMessageContaining("line break");
      assertThatThrownBy(() -> plugin.withHeader(bad, "a")).hasMessageContaining("header name");
      assertThatThrownBy(() -> plugin.withToken(bad)).hasMessageContaining("token");
    }
    for (String bad : List.of("*", "null", "tool.test", "http://tool.test/page")) {
      assertThatThrownBy(() -> plugin.withAllowedOrigin(bad)).hasMessageContaining("one origin");
    }
    assertThatThrownBy(() -> plugin.withHeader("access-control-allow-origin", "*"))
        .hasMessageContaining("withAllowedOrigin");
    assertThatThrownBy(() -> plugin.withHeader("Content-Length", "1"))
        .hasMessageContaining("itself");
    assertThatThrownBy(() -> plugin.withLimit(RemoteLimit.DEPTH, 0))
        .hasMessageContaining("1 to 1000");
    assertThatThrownBy(() -> plugin.withPort(65_536)).hasMessageContaining("65535");
  }

  @Test
  void onlyTheInspectorsFilesAreServed() {
    try (TallyApp served = new TallyApp()) {
      for (String path :
          List.of(
              "/none.js",
              "/../inspector/index.html",
              "/%2e%2e/inspector/index.html",
              "/../RemotePlugin.class")) {
        Caller caller = served.exchange(Caller.head("GET " + path));
        assertThat(caller.status()).as(path).isEqualTo(404);
        assertThat(caller.header("Content-Security-Policy").get(0)).contains("default-src 'none'");
      }
    }
  }
}
