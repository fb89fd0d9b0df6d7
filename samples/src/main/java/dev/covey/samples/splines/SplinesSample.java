package dev.covey.samples.splines;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.With;
import dev.covey.app.App;
import dev.covey.app.Startup;
import dev.covey.app.Update;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.SystemGroup;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.camera.ClearColor;
import dev.covey.gpu.camera.WorldCursor;
import dev.covey.gpu.gizmo.Gizmos;
import dev.covey.gpu.text.ScreenPosition;
import dev.covey.gpu.text.Text;
import dev.covey.gpu.text.TextMut;
import dev.covey.input.ButtonInput;
import dev.covey.input.KeyCode;
import dev.covey.input.MouseButton;
import dev.covey.samples.cli.Graphics;
import dev.covey.samples.cli.Invocation;
import java.io.IOException;
import org.joml.Vector2f;

/** An editor: drag out points and tangents, and see each kind of spline through them. */
public final class SplinesSample {
  private static final Color CURVE = Color.hex("#ffd166");
  private static final Color POINT = Color.hex("#f1f5f9");
  private static final Color TANGENT = Color.hex("#4cc9f0");
  private static final Color FAINT = Color.hex("#8492a6");
  private static final Color GRID = Color.hex("#1c2433");
  private static final int GRID_STEP = 50;
  private static final int GRID_REACH = 2000;
  private static final String HELP =
      """
      Drag: add a point and its tangent, or move one   Right click: remove
      1 Hermite   2 Cardinal   3 B-spline   C cyclic   Backspace undo   X clear\
      """;

  private SplinesSample() {}

  @Component
  record StatusLine() {}

  /** Opens the editor. */
  public static void run(Invocation invocation) throws IOException {
    Graphics.run(invocation, "Splines", SplinesSample::build);
  }

  static void build(App app) {
    app.insertResource(Sketch.example())
        .insertResource(new ClearColor(Color.hex("#10151f").toLinear()))
        .addSystems(Startup.class, SplinesSampleSystems.setUp())
        .addSystems(
            Update.class,
            SystemGroup.chain(
                SplinesSampleSystems.useKeys(),
                SplinesSampleSystems.useMouse(),
                SplinesSampleSystems.drawGrid(),
                SplinesSampleSystems.drawSketch(),
                SplinesSampleSystems.showStatus()));
  }

  @GameSystem
  static void setUp(Commands commands) {
    commands.spawn(new Camera2d());
    commands.spawn(
        new StatusLine(),
        Text.of("", 22, CURVE).withAnchor(-0.5f, 0.5f),
        ScreenPosition.at(20, 16));
    commands.spawn(
        Text.of(HELP, 15, FAINT).withAnchor(-0.5f, -0.5f), new ScreenPosition(0, 1, 20, -16));
  }

  @GameSystem
  static void useKeys(ButtonInput<KeyCode> keys, ResMut<Sketch> edited) {
    Sketch sketch = edited.get();
    for (KeyCode key : keys.justPressedButtons()) {
      switch (key) {
        case DIGIT_1 -> sketch.kind = SplineKind.HERMITE;
        case DIGIT_2 -> sketch.kind = SplineKind.CARDINAL;
        case DIGIT_3 -> sketch.kind = SplineKind.B_SPLINE;
        case KEY_C -> sketch.cyclic = !sketch.cyclic;
        case BACKSPACE -> sketch.remove(sketch.points.size() - 1);
        case KEY_X -> sketch.clear();
        default -> {}
      }
    }
  }

  @GameSystem
  static void useMouse(
      ButtonInput<MouseButton> buttons, WorldCursor cursor, ResMut<Sketch> edited) {
    Sketch sketch = edited.get();
    Vector2f place = new Vector2f(cursor.x(), cursor.y());
    if (buttons.justPressed(MouseButton.LEFT)) {
      sketch.grab(place);
    } else if (sketch.held >= 0) {
      sketch.dragTo(place);
    }
    if (!buttons.pressed(MouseButton.LEFT)) {
      sketch.held = -1;
    }
    if (buttons.justPressed(MouseButton.RIGHT)) {
      sketch.remove(Sketch.near(sketch.points, place));
    }
  }

  @GameSystem
  static void drawGrid(ResMut<Gizmos> gizmos) {
    for (int at = -GRID_REACH; at <= GRID_REACH; at += GRID_STEP) {
      gizmos.get().line(at, -GRID_REACH, at, GRID_REACH, GRID).setWidth(1);
      gizmos.get().line(-GRID_REACH, at, GRID_REACH, at, GRID).setWidth(1);
    }
  }

  @GameSystem
  static void drawSketch(Sketch sketch, ResMut<Gizmos> drawing) {
    Gizmos gizmos = drawing.get();
    if (sketch.kind == SplineKind.B_SPLINE) {
      gizmos.strip(sketch.points, FAINT).setWidth(1);
    }
    sketch.curve().ifPresent(curve -> gizmos.curve(curve, CURVE).setWidth(4));
    for (int i = 0; i < sketch.points.size(); i++) {
      if (sketch.kind == SplineKind.HERMITE) {
        gizmos.arrow(sketch.points.get(i), sketch.tips.get(i), TANGENT);
      }
      gizmos.circle(sketch.points.get(i), i == sketch.held ? 10 : 7, POINT);
    }
  }

  @GameSystem
  @With(StatusLine.class)
  static void showStatus(TextMut text, Sketch sketch) {
    text.setText(sketch.status());
  }
}
