package dev.covey.gpu.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.app.PreUpdate;
import dev.covey.color.Color;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.gpu.Canvas;
import dev.covey.gpu.render.Views;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.window.WindowSettings;
import dev.covey.input.CursorLeft;
import dev.covey.input.CursorMoved;
import dev.covey.input.InputInjector;
import dev.covey.math.Ray3;
import dev.covey.math.Rect;
import dev.covey.testing.Garbage;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import java.util.Random;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WorldCursorTest {
  @Component
  record Crosshair() {}

  private final Canvas canvas = new Canvas(WindowSettings.of("", 80, 40).withScale(2), all -> {});
  private final World world = canvas.world();

  @GameSystem
  static void aim(Crosshair crosshair, TransformMut place, WorldCursor cursor) {
    place.setTranslation(cursor.x(), cursor.y());
  }

  @AfterEach
  void close() {
    canvas.close();
  }

  @Test
  void aSystemDrawsUnderTheCursorInTheFirstFrame() {
    canvas.app().addPlugins(new WorldCursorTestSystems());
    world.spawn(new Camera2d(), Projection.fit(160, 40), Transform.at(100, 0, 0));
    world.spawn(new Crosshair(), Sprite.ofColor(Color.WHITE, 4, 4));
    assertAt(moveTo(60, 10), 140, 20, true);
    canvas.assertPixel(120, 20, Color.WHITE);
  }

  @Test
  void thereIsAPlaceWithNoCameraAndWithNoMovement() {
    WorldCursor cursor = world.resource(WorldCursor.class);
    assertAt(cursor, 0, 0, false);
    canvas.frame();
    Entity camera = world.spawn(new Camera2d(), Transform.at(7, 9, 0));
    assertAt(cursor.through(camera), 0, 0, false);
    canvas.frame();
    assertAt(cursor, 7, 9, false);
    assertAt(moveTo(0, 0), -33, 29, true);
    world.insert(camera, Projection.fit(80, 40).withScale(0));
    assertAt(moveTo(1, 1), 7, 9, true);
    world.despawn(camera);
    assertAt(moveTo(5, 5), 0, 0, false);
  }

  @Test
  void theCameraThatShowsTheWorldUnderTheCursorCounts() {
    Camera map = Camera.DEFAULT.withOrder(1).withViewport(new Rect(0.5f, 0, 1, 0.5f));
    Entity main = world.spawn(new Camera2d());
    world.spawn(new Camera2d(), map, Transform.at(1000, 0, 0));
    world.spawn(
        new Camera2d(),
        Camera.DEFAULT.withOrder(2).withClearColor(Color.NONE),
        Transform.at(-500, 0, 0));
    world.spawn(new Camera2d(), Camera.DEFAULT.withOrder(3).withActive(false));
    assertAt(moveTo(10, 30), -30, -10, true);
    WorldCursor cursor = moveTo(61, 8);
    assertAt(cursor, 1001, 2, true);
    assertAt(cursor.through(main), 21, 12, true);
    world.resource(InputInjector.class).send(new CursorLeft());
    canvas.frame();
    assertAt(cursor, 1001, 2, false);
  }

  @Test
  void thePlaceIsWhereTheCameraDrawsIt() {
    Random random = new Random(5);
    Entity camera = world.spawn(new Camera2d());
    for (int i = 0; i < 20; i++) {
      Rect part = new Rect(random.nextFloat(0.4f), random.nextFloat(0.4f), 0.9f, 1);
      Quaternionf turn = new Quaternionf().rotateZ(random.nextFloat(6)).rotateX(0.1f);
      world.insert(camera, Camera.DEFAULT.withViewport(part));
      world.insert(camera, Transform.at(random.nextFloat(50), -20, 30).withRotation(turn));
      world.insert(
          camera,
          i % 2 == 0
              ? Projection.fit(100, 100).withScale(random.nextFloat(0.5f, 3))
              : new Projection.Perspective(0.6f, 0.1f, 1000));
      canvas.frame();
      Vector2f pixel = new Vector2f(random.nextFloat(80), random.nextFloat(40));
      WorldCursor cursor = moveTo(pixel.x, pixel.y);
      Vector3f point = new Vector3f(cursor.x(), cursor.y(), 0);
      Vector2f drawn =
          world.resource(Views.class).of(camera).worldToViewport(point, new Vector2f());
      assertThat(drawn.distance(pixel)).isLessThan(0.01f);
      Ray3 ray = cursor.ray();
      float distance = ray.castPlane(new Vector3f(), new Vector3f(0, 0, 1));
      assertThat(ray.pointAt(distance, new Vector3f()).distance(point)).isLessThan(0.01f);
    }
  }

  @Test
  void followingTheCursorMakesNoGarbage() throws Exception {
    assertThat(Garbage.runAlone(WorldCursorTest.class)).endsWith("bytes: 0");
  }

  public static void main(String[] arguments) {
    try (Canvas canvas = new Canvas(8, 8)) {
      World world = canvas.world();
      world.setThreads(1);
      world.spawn(new Camera2d());
      world.spawn(new Camera2d());
      world.resource(InputInjector.class).send(new CursorMoved(1, 2));
      canvas.frame();
      long bytes = Garbage.ofAWarmFrame(world.schedule(PreUpdate.class)::run, 20_000);
      System.out.println("bytes: " + bytes);
    }
  }

  private WorldCursor moveTo(float x, float y) {
    world.resource(InputInjector.class).send(new CursorMoved(x, y));
    canvas.frame();
    return world.resource(WorldCursor.class);
  }

  private static void assertAt(WorldCursor cursor, float x, float y, boolean inside) {
    assertThat(cursor.x()).isCloseTo(x, within(1e-3f));
    assertThat(cursor.y()).isCloseTo(y, within(1e-3f));
    assertThat(cursor.inside()).isEqualTo(inside);
  }
}
