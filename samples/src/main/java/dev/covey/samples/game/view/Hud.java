package dev.covey.samples.game.view;

import dev.covey.annotation.Component;
import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import dev.covey.annotation.With;
import dev.covey.app.Startup;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.Query;
import dev.covey.ecs.Res;
import dev.covey.gpu.text.Text;
import dev.covey.gpu.text.TextAlign;
import dev.covey.gpu.text.TextMut;
import dev.covey.samples.game.rules.Field;
import dev.covey.samples.game.rules.Level;
import dev.covey.samples.game.rules.Notice;
import dev.covey.samples.game.rules.Progress;
import dev.covey.save.Unsaved;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import java.util.Locale;

/** The score, the level, the lives and notices. */
final class Hud {
  private static final float LINE = 326;

  @Component
  @Reflect(path = "breaker.Readout")
  @Require(Unsaved.class)
  enum Readout {
    SCORE,
    LEVEL,
    LIVES
  }

  @Component
  @Reflect(path = "breaker.Toast")
  @Require(Unsaved.class)
  record Toast(float secondsLeft) {}

  private Hud() {}

  @GameSystem(schedule = Startup.class)
  static void build(Commands commands) {
    Text score = Text.of("", 30, Color.WHITE).withAnchor(-0.5f, 0);
    Text lives = Text.of("", 30, Art.neon(330)).withAnchor(0.5f, 0);
    commands.spawn(Readout.SCORE, score, Transform.at(-Field.SIDE, LINE, 5));
    commands.spawn(Readout.LEVEL, Text.of("", 20, Art.neon(190)), Transform.at(0, LINE, 5));
    commands.spawn(Readout.LIVES, lives, Transform.at(Field.SIDE, LINE, 5));
  }

  @GameSystem(runIf = "progressed")
  static void refresh(Readout readout, TextMut text, Progress player, Level level) {
    String shown =
        switch (readout) {
          case SCORE -> String.format(Locale.ROOT, "%06d", player.score) + combo(player.combo);
          case LEVEL -> player.level + " · " + level.name().toUpperCase(Locale.ROOT);
          case LIVES -> "♥".repeat(Math.max(0, Math.min(player.lives, 9)));
        };
    text.setText(shown);
  }

  @Condition
  static boolean progressed(Res<Progress> progress) {
    return progress.isChanged();
  }

  @GameSystem
  static void announce(
      MessageReader<Notice> notices, @With(Toast.class) Query<Entity> toasts, Commands commands) {
    for (Notice notice : notices.read()) {
      toasts.forEach(old -> commands.entity(old).tryDespawn());
      Text text = Text.of(notice.text(), 18, Art.neon(50)).withWrap(880);
      commands.spawn(
          new Toast(2 + notice.text().length() / 20f),
          text.withAlign(TextAlign.CENTER).withAnchor(0, -0.5f),
          Transform.at(0, -348, 20));
    }
  }

  @GameSystem(after = "announce")
  static void expire(Entity entity, ToastMut toast, Time time, Commands commands) {
    toast.setSecondsLeft(toast.secondsLeft() - time.deltaSeconds());
    if (toast.secondsLeft() < 0) {
      commands.entity(entity).despawn();
    }
  }

  private static String combo(int combo) {
    return combo < 2 ? "" : " ×" + Math.min(combo, 10);
  }
}
