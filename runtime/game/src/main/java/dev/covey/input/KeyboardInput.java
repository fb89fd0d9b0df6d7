package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;
import java.util.Objects;

/**
 * A key went down, repeated or came up.
 *
 * @param code the physical key
 * @param key what it means in the user's layout
 * @param pressed whether it is down
 * @param text what it typed; empty if nothing
 * @param repeat whether this is the system's repetition of a held key
 */
@Message
@Reflect
public record KeyboardInput(KeyCode code, Key key, boolean pressed, String text, boolean repeat)
    implements InputMessage {
  /** Refuses values that no device gives. */
  public KeyboardInput {
    Objects.requireNonNull(code, "code");
    Objects.requireNonNull(key, "key");
    Objects.requireNonNull(text, "text");
  }
}
