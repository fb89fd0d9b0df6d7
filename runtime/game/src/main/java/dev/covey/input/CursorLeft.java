package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;

/** The cursor left the window. */
@Message
@Reflect
public record CursorLeft() implements InputMessage {}
