package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import java.util.Objects;

/**
 * A mouse button went down or came up.
 *
 * @param button the button
 * @param pressed whether it is down
 */
@Message
@Reflect
public record MouseButtonInput(MouseButton button, boolean pressed) implements InputMessage {
  /** Refuses values that no device gives. */
  public MouseButtonInput {
    Objects.requireNonNull(button, "button");
  }
}
