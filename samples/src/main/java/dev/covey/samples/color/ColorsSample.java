package dev.covey.samples.color;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.SystemDefaults;
import dev.covey.app.Startup;
import dev.covey.color.Color;
import dev.covey.color.Css;
import dev.covey.color.Srgba;
import dev.covey.ecs.Commands;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.text.Text;
import dev.covey.samples.cli.Graphics;
import dev.covey.samples.cli.Invocation;
import dev.covey.transform.Transform;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Draws the CSS palette, and one gradient as each colour space mixes it. */
@SystemDefaults(schedule = Startup.class)
public final class ColorsSample {
  private static final Color INK = Color.hex("#E8ECF4");
  private static final float LEFT = -620;
  private static final int COLUMNS = 10;
  private static final float SWATCH_WIDTH = 124;
  private static final float SWATCH_HEIGHT = 24;
  private static final int STEPS = 285;
  private static final float STEP_WIDTH = 4;

  private ColorsSample() {}

  /** Opens the window, or draws off screen. */
  public static void run(Invocation invocation) throws IOException {
    Graphics.run(invocation, "Colors", app -> app.addPlugins(new ColorsSampleSystems()));
  }

  @GameSystem
  static void palette(Commands commands) {
    commands.spawn(new Camera2d());
    label(commands, Text.of("The CSS palette", 18, INK), LEFT, 340);
    int index = 0;
    for (Map.Entry<String, Srgba> named : Css.all().entrySet()) {
      int row = index / COLUMNS;
      float x = LEFT + (index++ % COLUMNS) * SWATCH_WIDTH;
      float y = 312 - row * SWATCH_HEIGHT;
      Srgba color = named.getValue();
      swatch(commands, color, x, y, SWATCH_WIDTH - 2);
      Color ink = color.luminance() > 0.25f ? Color.BLACK : Color.WHITE;
      label(commands, Text.of(named.getKey(), 9.5f, ink), x + 4, y);
    }
  }

  @GameSystem
  static void gradients(Commands commands) {
    label(commands, Text.of("From blue to gold, mixed in each space", 18, INK), LEFT, -76);
    Srgba blue = Css.BLUE;
    float y = -104;
    for (Color start :
        List.<Color>of(
            blue,
            blue.toLinear(),
            blue.toHsla(),
            blue.toHsva(),
            blue.toHwba(),
            blue.toLaba(),
            blue.toLcha(),
            blue.toOklaba(),
            blue.toOklcha(),
            blue.toXyza())) {
      label(commands, Text.of(start.getClass().getSimpleName(), 14, INK), LEFT, y);
      for (int step = 0; step < STEPS; step++) {
        Color mixed = start.mix(Css.GOLD, step / (STEPS - 1f));
        swatch(commands, mixed, LEFT + 98 + step * STEP_WIDTH, y, STEP_WIDTH);
      }
      y -= SWATCH_HEIGHT + 2;
    }
  }

  private static void swatch(Commands commands, Color color, float left, float y, float width) {
    commands.spawn(
        Sprite.ofColor(color, width, SWATCH_HEIGHT - 2).withAnchor(-0.5f, 0),
        Transform.at(left, y, 0));
  }

  private static void label(Commands commands, Text text, float left, float y) {
    commands.spawn(text.withAnchor(-0.5f, 0), Transform.at(left, y, 1));
  }
}
