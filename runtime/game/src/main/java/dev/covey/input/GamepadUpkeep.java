package dev.covey.input;

import dev.covey.annotation.Changed;
import dev.covey.annotation.GameSystem;
import dev.covey.app.PreUpdate;
import dev.covey.ecs.Mut;

/** Readies each gamepad for a frame's input. */
final class GamepadUpkeep {
  private GamepadUpkeep() {}

  @GameSystem(schedule = PreUpdate.class)
  static void clearButtons(Mut<Gamepad> gamepad) {
    if (gamepad.peek().buttons.hasJustChanged()) {
      gamepad.get().buttons.clear();
    }
  }

  @GameSystem(schedule = PreUpdate.class)
  @Changed(GamepadSettings.class)
  static void adoptSettings(GamepadSettings settings, Mut<Gamepad> gamepad) {
    gamepad.get().settings = settings;
  }
}
