package dev.covey.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.App;
import dev.covey.testing.Garbage;
import org.junit.jupiter.api.Test;

/** Measures in a JVM of its own, because the tests' JVM has no optimising compiler. */
class InputGarbageTest {
  @Test
  void aWarmFrameOfKeysAndHeldButtonsMakesNoGarbage() throws Exception {
    assertThat(Garbage.runAlone(InputGarbageTest.class)).endsWith("bytes: 0");
  }

  public static void main(String[] arguments) {
    try (App app = new App().addPlugins(new InputPlugin())) {
      app.world().setThreads(1);
      InputInjector input = app.world().resource(InputInjector.class);
      input
          .send(new RawGamepadConnected(0, "pad"))
          .send(new RawGamepadButton(0, GamepadButton.SOUTH, 1));
      InputMessage down = new KeyboardInput(KeyCode.KEY_A, Key.of("a"), true, "a", false);
      InputMessage up = new KeyboardInput(KeyCode.KEY_A, Key.of("a"), false, "", false);
      System.out.println(
          "bytes: "
              + Garbage.ofAWarmFrame(
                  () -> {
                    input.send(down).send(up);
                    app.update();
                  },
                  30_000));
    }
  }
}
