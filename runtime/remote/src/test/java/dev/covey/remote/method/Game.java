package dev.covey.remote.method;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.App;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.remote.RemotePlugin;
import dev.covey.remote.RemoteServer;
import dev.covey.remote.internal.Trees;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An app with a server, and a client. The test's thread runs frames while it waits for a reply. */
final class Game implements AutoCloseable {
  final App app = new App();
  final World world = app.world();
  private final boolean countsDown;
  private final List<HttpURLConnection> streams = new ArrayList<>();

  Game(String version) {
    this(new RemotePlugin().withBevyVersion(version), version.compareTo("0.17") >= 0);
  }

  Game(RemotePlugin plugin, boolean countsDown) {
    this.countsDown = countsDown;
    app.addPlugins(plugin.withPort(0));
  }

  /**
   * Parses JSON with single quotes, in which each %s is a class's path, an entity or plain text.
   */
  @Nullable Object json(String pattern, Object... parts) {
    return Trees.parse(text(pattern, parts));
  }

  @Nullable Object call(String method, String params, Object... parts) {
    Map<?, ?> reply = reply(method, params, parts);
    assertThat(reply.get("error")).isNull();
    assertThat(reply.containsKey("result")).isTrue();
    return reply.get("result");
  }

  /** Asserts that a request fails with this code and changes nothing, and gives the message. */
  String refuses(int code, String method, String params, Object... parts) {
    long before = world.stateHash();
    Map<?, ?> reply = reply(method, params, parts);
    assertThat(at(reply, "error", "code")).as("%s", reply).isEqualTo((long) code);
    assertThat(world.stateHash()).isEqualTo(before);
    return String.valueOf(at(reply, "error", "message"));
  }

  Map<?, ?> reply(String method, String params, Object... parts) {
    return await(() -> {
      try (InputStream in = post(method, text(params, parts)).getInputStream()) {
        return parseObject(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    });
  }

  /** Opens a stream. The supplier runs one frame, and gives the stream's next reply. */
  Supplier<Map<?, ?>> watch(String method, String params, Object... parts) {
    BufferedReader lines =
        await(() -> {
          HttpURLConnection connection = post(method, text(params, parts));
          streams.add(connection);
          return new BufferedReader(
              new InputStreamReader(connection.getInputStream(), StandardCharsets.UTF_8));
        });
    return () -> {
      app.update();
      return parseObject(
          lines
              .lines()
              .filter(line -> line.startsWith("data: "))
              .findFirst()
              .orElseThrow()
              .substring(6));
    };
  }

  Entity entity(@Nullable Object number) {
    long bits = ((Number) Objects.requireNonNull(number)).longValue();
    return Entity.fromBits(countsDown ? bits ^ 0xFFFFFFFFL : bits - (1L << 32));
  }

  /** The part of a tree under these keys, positions or classes' paths. */
  static @Nullable Object at(@Nullable Object tree, Object... steps) {
    Object part = tree;
    for (Object step : steps) {
      if (part instanceof List<?> list) {
        part = list.get((Integer) step);
      } else if (part instanceof Map<?, ?> map) {
        part = map.get(step instanceof Class<?> type ? type.getCanonicalName() : step);
      }
    }
    return part;
  }

  @Override
  public void close() {
    app.close();
    streams.forEach(HttpURLConnection::disconnect);
  }

  private String text(String pattern, Object... parts) {
    return pattern.formatted(Stream.of(parts).map(this::spell).toArray()).replace('\'', '"');
  }

  private Object spell(Object part) {
    if (part instanceof Entity entity) {
      long generation = (long) entity.generation() << 32;
      return countsDown
          ? generation + 0xFFFFFFFFL - entity.index()
          : generation + (1L << 32) + entity.index();
    }
    return part instanceof Class<?> type ? "'" + type.getCanonicalName() + "'" : part;
  }

  private HttpURLConnection post(String method, String params) throws IOException {
    HttpURLConnection connection =
        (HttpURLConnection)
            world.resource(RemoteServer.class).uri().toURL().openConnection(Proxy.NO_PROXY);
    connection.setReadTimeout(60_000);
    connection.setDoOutput(true);
    connection.setRequestProperty("Content-Type", "application/json");
    connection.setRequestProperty("Connection", "close");
    String body =
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"" + method + "\",\"params\":" + params + "}";
    connection.getOutputStream().write(body.getBytes(StandardCharsets.UTF_8));
    return connection;
  }

  private <T> T await(Callable<T> client) {
    FutureTask<T> task = new FutureTask<>(client);
    new Thread(task).start();
    while (!task.isDone()) {
      app.update();
      LockSupport.parkNanos(200_000);
    }
    try {
      return task.get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Map<?, ?> parseObject(String text) {
    return (Map<?, ?>) Objects.requireNonNull(Trees.parse(text));
  }
}
