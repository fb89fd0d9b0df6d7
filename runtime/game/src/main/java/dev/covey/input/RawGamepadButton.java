package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import java.util.Objects;

/**
 * A gamepad's button has a new value, before dead zones.
 *
 * @param id the device's number
 * @param button the button
 * @param value from 0 at rest to 1
 */
@Message
@Reflect
public record RawGamepadButton(int id, GamepadButton button, float value) implements InputMessage {
  /** Refuses values that no device gives. */
  public RawGamepadButton {
    Objects.requireNonNull(button, "button");
    Ranges.within("The value of a gamepad button", value, 0, 1);
  }
}
