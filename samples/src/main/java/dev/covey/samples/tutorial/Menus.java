package dev.covey.samples.tutorial;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.annotation.OnEnter;
import dev.covey.app.DespawnOnExit;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.gpu.text.Text;
import dev.covey.gpu.text.TextAlign;
import dev.covey.input.ButtonInput;
import dev.covey.input.KeyCode;

final class Menus {
  enum Mode {
    MENU,
    PLAY,
    OVER
  }

  @GameSystem
  @OnEnter(state = Mode.class, value = "MENU")
  static void showMenu(Commands commands) {
    commands.spawn(banner("Starfall"), new DespawnOnExit(Mode.MENU));
  }

  @GameSystem
  @OnEnter(state = Mode.class, value = "OVER")
  static void showEnd(Commands commands) {
    commands.spawn(banner("Game over"), new DespawnOnExit(Mode.OVER));
  }

  @GameSystem
  @InState(
      state = Mode.class,
      value = {"MENU", "OVER"})
  static void start(ButtonInput<KeyCode> keys, Commands commands) {
    if (keys.justPressed(KeyCode.SPACE)) {
      commands.setState(Mode.PLAY);
    }
  }

  private static Text banner(String title) {
    return Text.of(title + "\nPress Space", 48, Color.WHITE).withAlign(TextAlign.CENTER);
  }
}
