package dev.covey.remote;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.In;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.ecs.Local;
import dev.covey.ecs.ResMut;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** An app with a server and a few methods, whose frames run only when the test says. */
final class TallyApp implements AutoCloseable {
  @Resource
  static final class Tally {
    int total;
    int polls;
  }

  @Reflect
  record Step(int by) {}

  final App app = new App();
  final Tally tally = new Tally();
  final int port;
  private final List<Caller> callers = new ArrayList<>();

  TallyApp() {
    this(new RemotePlugin());
  }

  TallyApp(RemotePlugin plugin) {
    app.insertResource(tally)
        .addPlugins(
            plugin
                .withPort(0)
                .withMethod(
                    RemoteMethod.of("add", TallyAppSystems.add(), Step.class, Integer.class))
                .withMethod(
                    RemoteMethod.of("echo", TallyAppSystems.echo(), String.class, String.class)
                        .readOnly())
                .withMethod(
                    RemoteMethod.of("fill", TallyAppSystems.fill(), Integer.class, String.class))
                .withMethod(
                    RemoteMethod.of("fail", TallyAppSystems.fail(), String.class, Void.class))
                .withMethod(
                    RemoteMethod.watching(
                        "fail+watch", TallyAppSystems.fail(), String.class, Void.class))
                .withMethod(
                    RemoteMethod.watching(
                        "fill+watch", TallyAppSystems.fill(), Integer.class, String.class))
                .withMethod(
                    RemoteMethod.watching(
                            "total+watch", TallyAppSystems.total(), Void.class, Integer.class)
                        .readOnly()));
    port = app.world().resource(RemoteServer.class).port();
  }

  @GameSystem(manual = true)
  static int add(@In Step step, ResMut<Tally> tally) {
    tally.get().total += step.by();
    return tally.get().total;
  }

  @GameSystem(manual = true)
  static String echo(@In String text) {
    return text;
  }

  @GameSystem(manual = true)
  static String fill(@In int length, ResMut<Tally> tally) {
    tally.get().polls++;
    return "x".repeat(length);
  }

  @GameSystem(manual = true)
  static void fail(@In String how) throws IOException {
    switch (how) {
      case "own" -> throw new RemoteException(7, "Seven.");
      case "checked" -> throw new IOException("checked");
      case "memory" -> throw new OutOfMemoryError("memory");
      case "stack" -> throw new StackOverflowError("stack");
      default -> throw new IllegalStateException(how);
    }
  }

  @GameSystem(manual = true)
  static @Nullable Integer total(ResMut<Tally> tally, Local<Integer> seen) {
    tally.get().polls++;
    if (seen.get() == tally.get().total) {
      return null;
    }
    seen.set(tally.get().total);
    return seen.get();
  }

  /** JSON, from text in which ' stands for ". */
  static String json(String text) {
    return text.replace('\'', '"');
  }

  static String request(String method, String params) {
    return json("{'jsonrpc':'2.0','id':1,'method':'" + method + "','params':" + params + "}");
  }

  static String result(Object value) {
    return json("{'jsonrpc':'2.0','id':1,'result':" + value + "}");
  }

  static String code(int code) {
    return json("'error':{'code':" + code + ",");
  }

  Caller connect(String text) {
    Caller caller = new Caller(port, text);
    callers.add(caller);
    return caller;
  }

  Caller exchange(String text) {
    Caller caller = connect(text).listen();
    runUntil(caller::hasEnded);
    return caller;
  }

  String send(String body) {
    return exchange(Caller.post(body)).body();
  }

  String call(String method, String params) {
    return send(request(method, params));
  }

  Caller watch(String method, String params) {
    Caller caller = connect(Caller.post(request(method, params))).listen();
    runUntil(caller::hasHead);
    return caller;
  }

  void runUntil(BooleanSupplier done) {
    waitUntil(() -> {
      app.update();
      return done.getAsBoolean();
    });
  }

  /** Runs one update, and returns how many of the test's watches it polled. */
  int pollsInAFrame() {
    int before = tally.polls;
    app.update();
    return tally.polls - before;
  }

  static void waitUntil(BooleanSupplier done) {
    long start = System.nanoTime();
    while (!done.getAsBoolean()) {
      assertThat(System.nanoTime() - start)
          .as("time waited")
          .isLessThan(TimeUnit.SECONDS.toNanos(60));
      LockSupport.parkNanos(1_000_000);
    }
  }

  @Override
  public void close() {
    callers.forEach(Caller::close);
    app.close();
  }
}
