package dev.covey.samples.game.rules;

import dev.covey.annotation.Condition;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.annotation.SystemParam;
import dev.covey.app.AppExit;
import dev.covey.app.PreUpdate;
import dev.covey.app.RunFixedMainLoop;
import dev.covey.app.State;
import dev.covey.ecs.Commands;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.OptionalRes;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.input.ButtonInput;
import dev.covey.input.Gamepad;
import dev.covey.input.GamepadAxis;
import dev.covey.input.GamepadButton;
import dev.covey.input.InputUpdate;
import dev.covey.input.KeyCode;
import dev.covey.save.Saves;
import dev.covey.scene.SceneFormat;
import dev.covey.time.FixedSteps;

/** Turns keys and gamepad buttons into steering and changes of state. */
final class Controls {
  @SystemParam
  record Buttons(ButtonInput<KeyCode> keys, ButtonInput<GamepadButton> pad) {
    boolean hit(KeyCode key, GamepadButton button) {
      return keys.justPressed(key) || pad.justPressed(button);
    }

    boolean confirm() {
      return hit(KeyCode.SPACE, GamepadButton.SOUTH) || keys.justPressed(KeyCode.ENTER);
    }

    boolean pause() {
      return hit(KeyCode.ESCAPE, GamepadButton.START) || keys.justPressed(KeyCode.KEY_P);
    }
  }

  private Controls() {}

  @GameSystem
  @InState(
      state = Mode.class,
      value = {"MENU", "OVER"})
  static void start(Buttons buttons, Commands commands) {
    if (buttons.confirm()) {
      commands.setState(Mode.GAME);
    }
  }

  @GameSystem(schedule = RunFixedMainLoop.class, beforeSets = FixedSteps.class)
  @InState(state = Pace.class, value = "RUNNING")
  static void steer(Buttons buttons, Query<Gamepad> gamepads, ResMut<Steering> steering) {
    ButtonInput<KeyCode> keys = buttons.keys();
    float push = keys.anyPressed(KeyCode.ARROW_RIGHT, KeyCode.KEY_D) ? 1 : 0;
    push -= keys.anyPressed(KeyCode.ARROW_LEFT, KeyCode.KEY_A) ? 1 : 0;
    for (Gamepad gamepad : gamepads) {
      push += gamepad.axis(GamepadAxis.LEFT_STICK_X);
    }
    steering.get().push = Field.clamp(push, 1);
  }

  @GameSystem
  @InState(state = Pace.class, value = "RUNNING")
  static void launchOrPause(Buttons buttons, ResMut<Steering> steering, Commands commands) {
    steering.get().launch |= buttons.confirm();
    if (buttons.pause()) {
      commands.setState(Pace.PAUSED);
    }
  }

  @GameSystem
  @InState(state = Pace.class, value = "PAUSED")
  static void resume(Buttons buttons, Commands commands) {
    if (buttons.pause() || buttons.confirm()) {
      commands.setState(Pace.RUNNING);
    }
  }

  @GameSystem(runIf = "standingStill")
  static void quit(
      Buttons buttons, State<Mode> mode, Commands commands, MessageWriter<AppExit> exit) {
    if (!buttons.hit(KeyCode.KEY_Q, GamepadButton.SELECT)) {
      return;
    }
    if (mode.value() == Mode.MENU) {
      exit.write(AppExit.SUCCESS);
    } else {
      commands.setState(Mode.MENU);
    }
  }

  @Condition
  static boolean standingStill(OptionalRes<State<Pace>> pace) {
    return !pace.isPresent() || pace.get().value() == Pace.PAUSED;
  }

  @GameSystem(schedule = PreUpdate.class, afterSets = InputUpdate.class)
  static void saveOrLoad(Buttons buttons, State<Mode> mode, SaveFile file, ResMut<Saves> saves) {
    if (buttons.hit(KeyCode.KEY_S, GamepadButton.WEST) && mode.value() == Mode.GAME) {
      saves.get().save(file.path(), SceneFormat.RON);
    }
    if (buttons.hit(KeyCode.KEY_L, GamepadButton.NORTH)) {
      saves.get().load(file.path());
    }
  }
}
