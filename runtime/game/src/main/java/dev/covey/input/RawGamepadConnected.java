package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import java.util.Objects;

/**
 * A gamepad was plugged in.
 *
 * @param id the device's number
 * @param name the device's name
 */
@Message
@Reflect
public record RawGamepadConnected(int id, String name) implements InputMessage {
  /** Refuses values that no device gives. */
  public RawGamepadConnected {
    Objects.requireNonNull(name, "name");
  }
}
