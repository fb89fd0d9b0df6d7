package dev.covey.remote;

import static dev.covey.remote.TallyApp.code;
import static dev.covey.remote.TallyApp.request;
import static dev.covey.remote.TallyApp.result;
import static dev.covey.remote.TallyApp.waitUntil;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.app.App;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

class ServerLimitsTest {
  private static final String ADD = request("add", "{'by':1}");
  private static final String REFUSED = code(RemoteException.LIMIT_EXCEEDED);

  @Test
  void bodySize() {
    try (TallyApp served = limited(RemoteLimit.BODY_BYTES, ADD.length())) {
      assertThat(served.send(ADD + " ")).contains(REFUSED, "BODY_BYTES");
      assertThat(served.send(ADD + " ".repeat(4 << 20))).contains(REFUSED);
      String chunks = Integer.toHexString(ADD.length() + 1) + "\r\n" + ADD + " \r\n0\r\n\r\n";
      assertThat(
              served.exchange(Caller.head("POST /", "Transfer-Encoding: chunked") + chunks).body())
          .contains(REFUSED);
      Caller unsent = served.connect(Caller.head("POST /", "Content-Length: 99999999999")).listen();
      waitUntil(() -> unsent.body().contains(REFUSED));
      assertThat(served.send(ADD)).isEqualTo(result(1));
    }
  }

  @Test
  void depthAndNumberLength() {
    try (TallyApp served = new TallyApp()) {
      assertThat(served.call("echo", "[".repeat(63) + "]".repeat(63))).contains(code(-32602));
      assertThat(served.call("echo", "[".repeat(64) + "]".repeat(64))).contains(REFUSED, "DEPTH");
      assertThat(served.send("[".repeat(500_000))).contains(REFUSED, "64 deep");
      assertThat(served.call("fill", "9".repeat(500_000))).contains(REFUSED, "digits");
    }
  }

  @Test
  void batchLength() {
    try (TallyApp served = limited(RemoteLimit.BATCH_LENGTH, 3)) {
      assertThat(served.send(batch(ADD, 4))).contains(REFUSED, "BATCH_LENGTH");
      assertThat(served.send(batch(ADD, 3))).endsWith(result(3) + "]");
    }
  }

  @Test
  void batchReplySize() {
    try (TallyApp served = limited(RemoteLimit.BATCH_REPLY_BYTES, 1500)) {
      assertThat(served.send(batch(request("fill", "1000"), 5)))
          .contains(REFUSED, "BATCH_REPLY_BYTES");
      assertThat(served.tally.polls).isEqualTo(2);
    }
  }

  @Test
  void workPastAFramesShareWaits() {
    RemotePlugin patient = new RemotePlugin().withLimit(RemoteLimit.MILLIS_PER_FRAME, 3_600_000);
    try (TallyApp served = new TallyApp(patient.withLimit(RemoteLimit.REQUESTS_PER_FRAME, 2))) {
      assertThat(totalsByFrame(served, batch(ADD, 5), 5)).containsExactly(2, 4, 5);
    }
    RemoteMethod slow =
        RemoteMethod.of(
            "slow",
            TallyAppSystems.add().map(ServerLimitsTest::slowly),
            TallyApp.Step.class,
            Integer.class);
    try (TallyApp served = new TallyApp(new RemotePlugin().withMethod(slow))) {
      assertThat(totalsByFrame(served, batch(request("slow", "{'by':1}"), 3), 3))
          .containsExactly(1, 2, 3);
    }
  }

  @Test
  void fullMailboxRefusesAndClosingAnswersTheRest() {
    try (TallyApp served = limited(RemoteLimit.WAITING_REQUESTS, 2)) {
      List<Caller> callers =
          Stream.generate(() -> served.connect(Caller.post(ADD)).listen()).limit(3).toList();
      waitUntil(() -> callers.stream().anyMatch(Caller::hasEnded));
      served.app.close();
      waitUntil(() -> callers.stream().allMatch(Caller::hasEnded));
      assertThat(callers)
          .filteredOn(caller -> caller.body().contains("WAITING_REQUESTS"))
          .hasSize(1);
      assertThat(callers).filteredOn(caller -> caller.body().contains("has closed")).hasSize(2);
      assertThat(served.tally.total).isZero();
    }
  }

  @Test
  void fullHouseOfWatchesRefusesUntilOneVanishes() {
    try (TallyApp served = limited(RemoteLimit.WATCHES, 1)) {
      Caller first = served.watch("total+watch", "null");
      assertThat(served.call("total+watch", "null")).contains(REFUSED, "WATCHES");
      first.close();
      served.runUntil(() -> served.call("nope+watch", "null").contains(code(-32601)));
      assertThat(served.pollsInAFrame()).isZero();
    }
  }

  @Test
  void silentWatchOutlivesTheClientsTimeButNotItsClient() {
    try (TallyApp served = limited(RemoteLimit.CLIENT_MILLIS, 400)) {
      Caller watch = served.watch("total+watch", "null");
      served.runUntil(() -> watch.body().contains("\n\n"));
      served.tally.total = 5;
      served.runUntil(() -> watch.events().contains(result(5)));
      watch.close();
      served.runUntil(() -> served.pollsInAFrame() == 0);
    }
  }

  @Test
  void watcherThatDoesNotReadIsEnded() {
    try (TallyApp served = limited(RemoteLimit.UNSENT_EVENTS, 2)) {
      Caller deaf = served.connect(Caller.post(request("fill+watch", "100000")));
      served.runUntil(() -> served.tally.polls > 0 && served.pollsInAFrame() == 0);
      waitUntil(deaf.listen()::hasEnded);
      assertThat(deaf.events()).last().asString().contains(REFUSED, "UNSENT_EVENTS");
    }
  }

  @Test
  void clientsThatStopSendingAreCutOff() {
    try (TallyApp served = limited(RemoteLimit.CLIENT_MILLIS, 400)) {
      String whole = Caller.post(ADD + " ");
      Caller halfHead = served.connect(whole.substring(0, 20)).listen();
      Caller halfBody = served.connect(whole.substring(0, whole.length() - 1)).listen();
      served.runUntil(() -> halfHead.hasEnded() && halfBody.hasEnded());
      assertThat(served.send(ADD)).isEqualTo(result(1));
    }
  }

  @Test
  @DisabledIfSystemProperty(
      named = "covey.wine",
      matches = "true",
      disabledReason = "Under wine, closing a socket does not end a write that is blocked on it")
  void clientThatStopsReadingIsCutOff() {
    RemotePlugin plugin =
        new RemotePlugin()
            .withLimit(RemoteLimit.WATCHES, 1)
            .withLimit(RemoteLimit.UNSENT_EVENTS, 2);
    try (TallyApp served = new TallyApp(plugin.withLimit(RemoteLimit.CLIENT_MILLIS, 400))) {
      served.connect(Caller.post(request("fill+watch", "4000000")));
      served.runUntil(() -> served.tally.polls > 0);
      served.runUntil(() -> served.call("nope+watch", "null").contains(code(-32601)));
      assertThat(served.send(ADD)).isEqualTo(result(1));
    }
  }

  @Test
  void portIsRefusedWhileInUseAndFreedWithTheApp() {
    try (TallyApp served = new TallyApp();
        App second = new App()) {
      RemotePlugin samePort = new RemotePlugin().withPort(served.port);
      assertThatThrownBy(() -> second.addPlugins(samePort))
          .isInstanceOf(UncheckedIOException.class)
          .hasMessageContainingAll("127.0.0.1:" + served.port, "in use");
      Caller half = served.connect("POST /").listen();
      Caller watch = served.watch("total+watch", "null");
      served.app.close();
      waitUntil(() -> half.hasEnded() && watch.hasEnded());
      assertThat(watch.body()).startsWith("0");
      waitUntil(() ->
          Thread.getAllStackTraces().keySet().stream()
              .noneMatch(thread -> thread.getName().equals("covey-remote-" + served.port)));
      second.addPlugins(samePort);
    }
  }

  @Test
  void idleServerMakesNoGarbage() {
    try (TallyApp served = new TallyApp()) {
      served.send(ADD);
      var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
      long least = Long.MAX_VALUE;
      for (int frame = 0; frame < 100; frame++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        served.app.update();
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertThat(least).isZero();
    }
  }

  private static Set<Integer> totalsByFrame(TallyApp served, String batch, int last) {
    Set<Integer> totals = new TreeSet<>();
    served.connect(Caller.post(batch));
    served.runUntil(
        () -> served.tally.total > 0 && totals.add(served.tally.total) && totals.contains(last));
    return totals;
  }

  private static int slowly(int total) {
    long start = System.nanoTime();
    waitUntil(() -> System.nanoTime() - start > RemoteLimit.MILLIS_PER_FRAME.defaultValue() * 1e6);
    return total;
  }

  private static TallyApp limited(RemoteLimit limit, int value) {
    return new TallyApp(new RemotePlugin().withLimit(limit, value));
  }

  private static String batch(String request, int length) {
    return "[" + String.join(",", Collections.nCopies(length, request)) + "]";
  }
}
