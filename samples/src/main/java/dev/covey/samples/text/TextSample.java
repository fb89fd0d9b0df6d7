package dev.covey.samples.text;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.With;
import dev.covey.app.Startup;
import dev.covey.color.Color;
import dev.covey.color.Css;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Local;
import dev.covey.gpu.camera.Camera2d;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.text.ScreenPosition;
import dev.covey.gpu.text.Text;
import dev.covey.gpu.text.TextAlign;
import dev.covey.gpu.text.TextMut;
import dev.covey.gpu.text.TextSection;
import dev.covey.gpu.text.TextWrap;
import dev.covey.samples.cli.Graphics;
import dev.covey.samples.cli.Invocation;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import java.io.IOException;
import java.util.List;
import org.joml.Quaternionf;

/** Shows sections, alignment, wrapping, a turning text and a counter fixed to the screen. */
public final class TextSample {
  private static final Color INK = Color.hex("#E8ECF4");
  private static final Color FAINT = Color.hex("#8C98B3");
  private static final Color PANEL = Color.hex("#222A40");
  private static final String STORY =
      "A covey of grey partridges slips through the half-mown barley before sunrise.";
  private static final float BOX = 310;

  @Component
  record Counter() {}

  @Component
  record Swaying() {}

  private TextSample() {}

  /** Opens the window, or draws off screen. */
  public static void run(Invocation invocation) throws IOException {
    Graphics.run(invocation, "Text", app -> app.addPlugins(new TextSampleSystems()));
  }

  @GameSystem(schedule = Startup.class)
  static void setUp(Commands commands) {
    commands.spawn(new Camera2d());
    commands.spawn(
        Text.of("Sections ", 56, INK)
            .append(TextSection.of("share ", 28, Css.GOLD))
            .append(TextSection.of("a baseline", 42, Css.TURQUOISE)),
        Transform.at(0, 270, 0));
    commands.spawn(
        Text.of("Frame ", 20, FAINT).append(TextSection.of("0", 20, INK)).withAnchor(0.5f, -0.5f),
        new ScreenPosition(1, 1, -16, -12),
        new Counter());
    for (int column = 0; column < 3; column++) {
      float x = (column - 1) * 400;
      Text story = Text.of(STORY, 20, INK);
      TextAlign align = List.of(TextAlign.values()).get(column);
      panel(commands, "TextAlign." + align, story.withWrap(BOX).withAlign(align), x, 170);
      TextWrap wrap = List.of(TextWrap.values()).get(column);
      panel(commands, "TextWrap." + wrap, story.withWrap(wrap, BOX), x, -10);
    }
    commands.spawn(
        Text.of("Grüße, Γειά, Привет ♥\nA missing glyph: 鳥", 24, INK), Transform.at(-330, -230, 0));
    commands.spawn(
        Text.of("In the world", 40, Css.SALMON), Transform.at(280, -230, 0), new Swaying());
  }

  private static void panel(Commands commands, String label, Text text, float x, float top) {
    commands.spawn(Text.of(label, 15, FAINT), Transform.at(x, top + 24, 1));
    commands.spawn(
        Sprite.ofColor(PANEL, BOX + 20, 116).withAnchor(0, 0.5f), Transform.at(x, top + 10, 0));
    commands.spawn(text.withAnchor(0, 0.5f), Transform.at(x, top, 1));
  }

  @GameSystem
  @With(Counter.class)
  static void count(TextMut text, Local<Integer> frames) {
    frames.set(frames.get() + 1);
    text.setText(1, frames.get().toString());
  }

  @GameSystem
  @With(Swaying.class)
  static void sway(TransformMut transform, Time time) {
    float angle = 0.2f * (float) Math.cos(time.elapsedSeconds());
    transform.setRotation(new Quaternionf().rotationZ(angle));
  }
}
