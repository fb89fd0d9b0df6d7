package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;

/**
 * The wheel turned, or a touchpad scrolled. A notch is 1.
 *
 * @param x the sideways amount
 * @param y the amount away from the user
 */
@Message
@Reflect
public record MouseWheel(float x, float y) implements InputMessage {
  /** Refuses values that no device gives. */
  public MouseWheel {
    Ranges.finite("MouseWheel", x, y);
  }
}
