package dev.covey.gpu.gizmo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.covey.annotation.GameSystem;
import dev.covey.app.App;
import dev.covey.app.FixedUpdate;
import dev.covey.color.Color;
import dev.covey.color.LinearRgba;
import dev.covey.ecs.Entity;
import dev.covey.ecs.ResMut;
import dev.covey.gpu.DefaultPlugins;
import dev.covey.gpu.Driver;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.camera.ClearColor;
import dev.covey.gpu.camera.Projection;
import dev.covey.gpu.camera.RenderLayers;
import dev.covey.gpu.device.Gpu;
import dev.covey.gpu.image.Image;
import dev.covey.gpu.render.Screen;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.window.WindowSettings;
import dev.covey.math.Curve;
import dev.covey.math.Points;
import dev.covey.math.Rect;
import dev.covey.math.Splines;
import dev.covey.time.FixedTime;
import dev.covey.time.ManualClock;
import dev.covey.time.TimePlugin;
import dev.covey.transform.Transform;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class GizmosTest {
  private static final int FRAMES = 60;
  private static final Color RED = Color.hex("#ff0000");
  private static final Color VEIL = new LinearRgba(1, 0, 0, 0.5f);

  private final ManualClock clock = new ManualClock();
  private App app;
  private Gizmos gizmos;
  private Image picture;

  @GameSystem
  static void drawInStep(ResMut<Gizmos> gizmos) {
    gizmos.get().line(-20, 0, 20, 0, VEIL);
  }

  @AfterEach
  void close() {
    if (app != null) {
      app.close();
    }
  }

  private Entity open(float scale) {
    app =
        new App()
            .addPlugins(
                new DefaultPlugins(
                        Driver.offscreen(WindowSettings.of("t", 64, 64).withScale(scale)))
                    .replace(new TimePlugin(clock)));
    app.insertResource(new ClearColor(Color.BLACK));
    gizmos = app.world().resource(Gizmos.class);
    return app.world().spawn(new Camera2d());
  }

  private void frame() {
    app.update();
    picture = app.world().resource(Screen.class).capture();
  }

  /** How red the pixel is whose bottom left corner lies this far from the centre. */
  private float red(int x, int y) {
    return picture.color(picture.width() / 2 + x, picture.height() / 2 - 1 - y).toLinear().red();
  }

  private List<Integer> litInColumn(int x) {
    return IntStream.range(-picture.height() / 2, picture.height() / 2)
        .filter(y -> red(x, y) > 0.4f)
        .boxed()
        .toList();
  }

  @Test
  void aLineHasItsWidthAndRoundEndsAndLastsOneFrame() {
    open(1);
    gizmos.line(-20, 10, 20, 10, RED).setWidth(8);
    gizmos.line(-20, -10, 20, -10, RED);
    frame();
    assertThat(litInColumn(0)).containsExactly(-11, -10, 6, 7, 8, 9, 10, 11, 12, 13);
    assertThat(litInColumn(23)).containsExactly(8, 9, 10, 11);
    assertThat(litInColumn(24)).isEmpty();
    frame();
    assertThat(litInColumn(0)).isEmpty();
  }

  @Test
  void widthFollowsTheScreensScaleAndNotTheZoom() {
    Entity camera = open(2);
    app.world().insert(camera, Projection.fit(16, 16));
    gizmos.line(-5, 1, 5, 1, RED);
    frame();
    assertThat(litInColumn(0)).containsExactly(6, 7, 8, 9);
  }

  @Test
  void shapesAreOutlines() {
    open(1);
    gizmos.circle(0, 0, 20, RED);
    gizmos.rect(new Rect(-5, -3, 5, 9), RED);
    frame();
    assertThat(litInColumn(0)).containsExactly(-21, -20, -4, -3, 8, 9, 19, 20);
    assertThat(litInColumn(14)).contains(13, -14).doesNotContain(0, 19);

    gizmos.rect(0, 0, 40, 10, (float) Math.PI / 2, RED);
    frame();
    assertThat(litInColumn(0)).containsExactly(-21, -20, 19, 20);
  }

  @Test
  void anArrowHasItsHeadAtTheEnd() {
    open(1);
    gizmos.arrow(-30, 0, 30, 0, RED);
    frame();
    assertThat(litInColumn(-22)).containsExactly(-1, 0);
    assertThat(litInColumn(21)).contains(-5, 0, 4).doesNotContain(1, -2);

    gizmos.arrow(new Vector3f(-30, 0, 0), new Vector3f(30, 0, 0), RED);
    frame();
    assertThat(litInColumn(21)).contains(-5, 0, 4).doesNotContain(1, -2);
  }

  @Test
  void aTranslucentCurveIsEvenAllAlong() {
    open(1);
    Curve curve = Splines.cyclicCatmullRom(Points.packed(2, -20, -20, 22, -15, 15, 20, -18, 14));
    gizmos.curve(curve, VEIL).setWidth(7);
    frame();
    Vector2f point = new Vector2f();
    for (float t = 0; t < curve.segments(); t += 0.01f) {
      curve.position(t, point);
      for (int near = 0; near < 9; near++) {
        assertThat(
                red(
                    (int) Math.floor(point.x) + near % 3 - 1,
                    (int) Math.floor(point.y) + near / 3 - 1))
            .as("at %s", t)
            .isCloseTo(0.5f, within(0.02f));
      }
    }
    assertThat(red(0, 0)).isZero();
  }

  @Test
  void aStripSkipsPointsThatAreNotFinite() {
    open(1);
    gizmos.strip(
        List.of(
            new Vector2f(-30, 0),
            new Vector2f(-10, 0),
            new Vector2f(Float.NaN),
            new Vector2f(10, 0),
            new Vector2f(10, 0),
            new Vector2f(30, 0)),
        RED);
    frame();
    assertThat(List.of(red(-20, 0), red(0, 0), red(20, 0))).containsExactly(1f, 0f, 1f);
  }

  @Test
  void gizmosCoverSpritesAndEarlierGizmos() {
    open(1);
    app.world().spawn(Sprite.ofColor(RED, 30, 30), Transform.at(0, 0, 900));
    gizmos.line(0, -20, 0, 20, Color.BLACK);
    gizmos.line(-20, 0, 20, 0, RED);
    frame();
    assertThat(litInColumn(0)).containsExactly(-1, 0);
    assertThat(red(5, 5)).isOne();
  }

  @Test
  void layersAndVisibilityHideShapes() {
    Entity camera = open(1);
    app.world().insert(camera, RenderLayers.of(31));
    gizmos.line(-9, 5, 9, 5, RED);
    gizmos.line(-9, 9, 9, 9, RED).setLayers(1 << 31);
    frame();
    assertThat(litInColumn(0)).containsExactly(8, 9);
    gizmos.setVisible(false);
    gizmos.line(-9, 9, 9, 9, RED).setLayers(-1);
    frame();
    assertThat(litInColumn(0)).isEmpty();
  }

  @Test
  void aLineThatPassesBehindThePerspectiveCameraIsCut() {
    Entity camera = open(1);
    app.world().insert(camera, new Projection.Perspective((float) Math.PI / 2, 0.1f, 100));
    gizmos.line(new Vector3f(0, -1, -4), new Vector3f(0, -1, 4), RED);
    frame();
    assertThat(litInColumn(0)).startsWith(-32).endsWith(-8).hasSize(25);
  }

  @Test
  void aFixedStepsShapesShowOnceInEveryFrame() {
    open(1);
    app.insertResource(FixedTime.ofRate(100))
        .addSystems(FixedUpdate.class, GizmosTestSystems.drawInStep());
    frame();
    for (int millis : new int[] {10, 0, 3, 30, 1}) {
      clock.advance(Duration.ofMillis(millis));
      frame();
      assertThat(red(0, 0)).isCloseTo(0.5f, within(0.02f));
    }
  }

  @Test
  void manyShapesTakeOneDrawCallAndNoGarbage() {
    open(1);
    Gpu gpu = app.world().resource(Gpu.class);
    Curve curve = Splines.catmullRom(Points.packed(2, 0, 0, 5, 9, 20, 3));
    Runnable shapes =
        () -> {
          for (int i = 0; i < 5; i++) {
            gizmos.circle(i, 0, 9, RED).setWidth(1);
            gizmos.rect(i, 0, 9, 9, 1, VEIL);
            gizmos.arrow(i, 0, 9, 9, RED);
            gizmos.curve(curve, RED);
          }
        };
    long emptyGarbage = leastGarbage(() -> {});
    long emptyCalls = gpu.drawCalls();

    assertThat(leastGarbage(shapes)).isLessThanOrEqualTo(emptyGarbage);
    assertThat(gpu.drawCalls()).isEqualTo(2 * emptyCalls + FRAMES);
  }

  private long leastGarbage(Runnable drawing) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int frame = 0; frame < FRAMES; frame++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      drawing.run();
      app.update();
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  @Test
  void badInputIsRefused() {
    open(1);
    assertThatThrownBy(() -> gizmos.line(0, 0, 1, 1, RED).setWidth(-1))
        .hasMessageContaining("width is -1");
    assertThatThrownBy(() -> gizmos.strip(Points.of(1f, 2f), RED))
        .hasMessageContaining("2 or 3 dimensions");
    Curve curve = Splines.linear(Points.packed(2, 0, 0, 5, 9));
    assertThatThrownBy(() -> gizmos.curve(curve, Integer.MAX_VALUE, RED))
        .hasMessageContaining("1 to 1048576 steps");
  }
}
