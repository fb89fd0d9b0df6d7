package dev.covey.samples.game.view;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.OnEnter;
import dev.covey.app.DespawnOnExit;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.ecs.EntityCommands;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.text.Text;
import dev.covey.samples.game.rules.Mode;
import dev.covey.samples.game.rules.Pace;
import dev.covey.samples.game.rules.Power;
import dev.covey.samples.game.rules.Progress;
import dev.covey.save.Unsaved;
import dev.covey.transform.Transform;

/** The menu, the pause and the end. Each lies over the field, and goes when its state does. */
final class Screens {
  private static final Color QUIET = Color.hex("#b4b0dc");

  private Screens() {}

  @GameSystem
  @OnEnter(state = Mode.class, value = "MENU")
  static void menu(Art art, Commands commands) {
    EntityCommands screen = open(Mode.MENU, "NEON BREAKER", 315, art, commands);
    line(screen, "Press Space to play", 26, Color.WHITE, -122);
    line(screen, "← → move   Space launch   Esc pause   S save   L load   Q quit", 17, QUIET, -172);
    float x = -300;
    for (Power power : Power.values()) {
      Text name = Text.of(power.name(), 17, QUIET).withAnchor(-0.5f, 0);
      screen.withChild(Pieces.capsule(art, power), Transform.at(x, -245, 1));
      screen.withChild(Pieces.symbol(power), Transform.at(x, -245, 2));
      screen.withChild(name, Transform.at(x + 34, -245, 2));
      x += 175;
    }
  }

  @GameSystem
  @OnEnter(state = Pace.class, value = "PAUSED")
  static void pause(Art art, Commands commands) {
    EntityCommands screen = open(Pace.PAUSED, "PAUSED", 190, art, commands);
    line(screen, "Space resume   S save   L load   Q menu", 20, QUIET, -122);
  }

  @GameSystem
  @OnEnter(state = Mode.class, value = "OVER")
  static void over(Art art, Progress progress, Commands commands) {
    EntityCommands screen = open(Mode.OVER, "GAME OVER", 350, art, commands);
    line(screen, progress.score + " points", 32, Color.WHITE, -122);
    line(screen, "Space play again   L load   Q menu", 20, QUIET, -172);
  }

  private static EntityCommands open(
      Object state, String title, float hue, Art art, Commands commands) {
    Sprite veil = Sprite.ofColor(Art.NIGHT.withAlpha(0.8f), 8000, 8000);
    EntityCommands screen =
        commands.entity(
            commands.spawn(new DespawnOnExit(state), new Unsaved(), veil, Transform.at(0, 0, 10)));
    Sprite halo = Backdrop.glow(art, Art.neon(hue).withAlpha(0.3f), 1500, 300);
    screen.withChild(halo, Transform.at(0, -38, 0.5f));
    screen.withChild(Text.of(title, 96, Art.neon(hue)), Transform.at(3, -41, 1));
    line(screen, title, 96, Color.hsl(hue, 1, 0.95f), -38);
    return screen;
  }

  private static void line(EntityCommands screen, String text, float size, Color color, float y) {
    screen.withChild(Text.of(text, size, color), Transform.at(0, y, 2));
  }
}
