package dev.covey.remote.inspector;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Range;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.annotation.Unsigned;
import dev.covey.app.App;
import dev.covey.app.Plugin;
import dev.covey.color.Color;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.World;
import dev.covey.remote.RemotePlugin;
import dev.covey.remote.RemoteServer;
import dev.covey.remote.internal.Trees;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A small game with a server. Its frames run on the test's thread, while that waits for HTTP. */
final class Inspected implements AutoCloseable {
  /**
   * A ship that can be flown.
   *
   * @param speed metres a second, at full sail
   * @param paint the colour of the hull
   */
  @Component
  @Reflect(path = "game.Ship")
  record Ship(
      @Range(min = 0, max = 10) float speed,
      boolean anchored,
      Color paint,
      Orders orders,
      @Nullable Entity escort) {}

  /** What a ship carries. */
  @Component
  @Reflect(path = "game.Hold")
  record Hold(
      @Unsigned long serial, List<Integer> crates, Map<String, Float> stores, Duration keeps) {}

  @Reflect
  sealed interface Orders {
    /** Stay in port. */
    record Wait() implements Orders {}

    /** Sail up and down. */
    record Patrol(int laps) implements Orders {}
  }

  /** The people on board. */
  @Component
  @Reflect(path = "game.Crew")
  record Crew(int hands) {
    Crew {
      if (hands < 1) {
        throw new IllegalArgumentException("a crew needs a hand");
      }
    }
  }

  /** The weather at sea. */
  @Resource
  @Reflect(path = "game.Weather")
  static final class Weather {
    float wind = 3;
    int gusts;
  }

  static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  final App app = new App();
  final World world = app.world();
  final URI uri;

  Inspected() {
    this(new RemotePlugin().withPort(0));
  }

  Inspected(RemotePlugin remote, Plugin... others) {
    app.insertResource(new Weather()).addPlugins(remote, new InspectedSystems()).addPlugins(others);
    uri = world.resource(RemoteServer.class).uri();
  }

  @GameSystem
  static void blow(ResMut<Weather> weather, Query<Ship> ships) {
    weather.get().gusts++;
  }

  static Ship ship(float speed) {
    return new Ship(speed, false, Color.hex("#e8833a"), new Orders.Patrol(3), null);
  }

  /** The result, or the error, of one call. */
  Object call(String method, String params) {
    String body = "{'jsonrpc':'2.0','id':1,'method':'%s','params':%s}".formatted(method, params);
    Map<?, ?> reply = send("POST", uri, body.replace('\'', '"'));
    return reply.containsKey("error") ? reply.get("error") : reply.get("result");
  }

  Map<?, ?> send(String verb, URI to, String body) {
    HttpRequest request =
        HttpRequest.newBuilder(to)
            .timeout(Duration.ofSeconds(90))
            .header("Content-Type", "application/json")
            .method(verb, HttpRequest.BodyPublishers.ofString(body))
            .build();
    CompletableFuture<HttpResponse<String>> reply =
        HTTP.sendAsync(request, HttpResponse.BodyHandlers.ofString());
    while (!reply.isDone()) {
      frame();
    }
    return (Map<?, ?>) Trees.parse(reply.join().body());
  }

  void frame() {
    app.update();
    LockSupport.parkNanos(1_000_000);
  }

  /** A part of a tree, by keys and indexes. */
  static Object at(Object tree, Object... path) {
    Object part = tree;
    for (Object step : path) {
      part = step instanceof Integer i ? ((List<?>) part).get(i) : ((Map<?, ?>) part).get(step);
    }
    return part;
  }

  @Override
  public void close() {
    app.close();
  }
}
