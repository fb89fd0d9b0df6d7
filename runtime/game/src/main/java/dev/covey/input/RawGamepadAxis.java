package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import java.util.Objects;

/**
 * A gamepad's axis has a new value, before dead zones.
 *
 * @param id the device's number
 * @param axis the axis
 * @param value from -1 to 1
 */
@Message
@Reflect
public record RawGamepadAxis(int id, GamepadAxis axis, float value) implements InputMessage {
  /** Refuses values that no device gives. */
  public RawGamepadAxis {
    Objects.requireNonNull(axis, "axis");
    Ranges.within("The value of a gamepad axis", value, -1, 1);
  }
}
