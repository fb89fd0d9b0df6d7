package dev.covey.samples.splines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.App;
import dev.covey.gpu.DefaultPlugins;
import dev.covey.gpu.render.Screen;
import dev.covey.gpu.window.WindowSettings;
import dev.covey.input.CursorMoved;
import dev.covey.input.InputInjector;
import dev.covey.input.KeyCode;
import dev.covey.input.MouseButton;
import dev.covey.math.Points;
import dev.covey.math.Splines;
import dev.covey.samples.Driver;
import org.joml.Vector2f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SplinesSampleTest {
  private final App app =
      new App().addPlugins(new DefaultPlugins(Driver.offscreen(WindowSettings.of("t", 200, 200))));
  private final InputInjector input = app.world().resource(InputInjector.class);
  private Sketch sketch;

  @BeforeEach
  void startEmpty() {
    SplinesSample.build(app);
    sketch = app.world().resource(Sketch.class);
    tap(KeyCode.KEY_X);
  }

  @AfterEach
  void close() {
    app.close();
  }

  private void tap(KeyCode key) {
    input.tap(key);
    app.update();
  }

  private void drag(float x0, float y0, float x1, float y1) {
    input.send(new CursorMoved(x0, y0)).press(MouseButton.LEFT);
    app.update();
    input.send(new CursorMoved(x1, y1)).release(MouseButton.LEFT);
    app.update();
  }

  @Test
  void draggingAddsAndMovesPointsAndTangents() {
    drag(20, 100, 50, 100);
    drag(170, 60, 170, 30);
    drag(170, 60, 160, 100);
    drag(160, 70, 190, 100);

    assertThat(sketch.points).containsExactly(new Vector2f(-80, 0), new Vector2f(60, 0));
    assertThat(sketch.tips).containsExactly(new Vector2f(-50, 0), new Vector2f(90, 0));
    assertThat(app.world().resource(Screen.class).capture().color(100, 100).toSrgba().toPacked())
        .isEqualTo(0xffd166ff);

    input.send(new CursorMoved(22, 102)).tap(MouseButton.RIGHT);
    app.update();
    assertThat(sketch.points).containsExactly(new Vector2f(60, 0));
  }

  @Test
  void keysChooseTheKindOfCurve() {
    drag(20, 100, 20, 100);
    drag(100, 20, 100, 20);
    drag(180, 100, 180, 100);
    tap(KeyCode.DIGIT_2);
    assertThat(sketch.curve()).contains(Splines.catmullRom(Points.of2(sketch.points)));
    tap(KeyCode.DIGIT_3);
    assertThat(sketch.status()).isEqualTo("B-spline, open, 3 of the 4 points it needs");
    tap(KeyCode.KEY_C);
    assertThat(sketch.curve()).contains(Splines.cyclicBSpline(Points.of2(sketch.points)));
    for (int i = 0; i < 4; i++) {
      tap(KeyCode.BACKSPACE);
    }
    assertThat(sketch.curve()).isEmpty();
  }
}
