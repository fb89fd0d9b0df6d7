package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;

/**
 * The mouse moved, whether or not the cursor could follow.
 *
 * @param x the distance to the right
 * @param y the distance down
 */
@Message
@Reflect
public record MouseMotion(float x, float y) implements InputMessage {
  /** Refuses values that no device gives. */
  public MouseMotion {
    Ranges.finite("MouseMotion", x, y);
  }
}
