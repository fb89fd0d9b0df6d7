package dev.covey.samples.input;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Resource;
import dev.covey.app.App;
import dev.covey.app.Update;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.input.ButtonInput;
import dev.covey.input.FocusChanged;
import dev.covey.input.Gamepad;
import dev.covey.input.GamepadAxis;
import dev.covey.input.InputConditions;
import dev.covey.input.InputInjector;
import dev.covey.input.InputMessage;
import dev.covey.input.InputPlugin;
import dev.covey.input.KeyCode;
import dev.covey.input.RawGamepadAxis;
import dev.covey.input.RawGamepadConnected;
import dev.covey.samples.cli.Invocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Steers a ship with injected input, then replays the recording in a second app. */
public final class InputSample {
  private InputSample() {}

  @Resource
  static final class Ship {
    float x;
    int shots;

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "x %.1f, %d shots", x, shots);
    }
  }

  @GameSystem
  static void steer(ButtonInput<KeyCode> keys, Query<Gamepad> gamepads, ResMut<Ship> ship) {
    if (keys.anyPressed(KeyCode.KEY_D, KeyCode.ARROW_RIGHT)) {
      ship.get().x += 1;
    }
    for (Gamepad gamepad : gamepads) {
      ship.get().x += gamepad.axis(GamepadAxis.LEFT_STICK_X);
    }
  }

  @GameSystem
  static void fire(ResMut<Ship> ship) {
    ship.get().shots++;
  }

  private static App game() {
    return new App()
        .addPlugins(new InputPlugin())
        .insertResource(new Ship())
        .addSystems(
            Update.class,
            InputSampleSystems.steer(),
            InputSampleSystems.fire().runIf(InputConditions.justPressed(KeyCode.SPACE)));
  }

  /** Prints the ship after each frame, and after the replay. */
  public static void run(Invocation invocation) {
    List<List<InputMessage>> recording = new ArrayList<>();
    try (App app = game()) {
      InputInjector input = app.world().resource(InputInjector.class);
      for (int frame = 0; frame < 4; frame++) {
        play(frame, input);
        app.update();
        recording.add(List.copyOf(input.frame()));
        invocation.out().println("frame " + frame + ": " + app.world().resource(Ship.class));
      }
    }
    try (App app = game()) {
      for (List<InputMessage> frame : recording) {
        app.world().resource(InputInjector.class).sendAll(frame);
        app.update();
      }
      invocation.out().println("replayed: " + app.world().resource(Ship.class));
    }
  }

  private static void play(int frame, InputInjector input) {
    switch (frame) {
      case 0 -> input.press(KeyCode.KEY_D).press(KeyCode.SPACE);
      case 1 -> input.release(KeyCode.SPACE).tap(KeyCode.SPACE);
      case 2 -> input.send(new FocusChanged(false));
      default ->
          input
              .send(new RawGamepadConnected(0, "pad"))
              .send(new RawGamepadAxis(0, GamepadAxis.LEFT_STICK_X, -0.55f));
    }
  }
}
