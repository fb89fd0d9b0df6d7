package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;

/**
 * The window gained or lost the focus. A loss releases every key and button.
 *
 * @param focused whether it has the focus now
 */
@Message
@Reflect
public record FocusChanged(boolean focused) implements InputMessage {}
