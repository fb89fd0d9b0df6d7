package dev.covey.input;

import dev.covey.annotation.Message;
import dev.covey.annotation.Reflect;

/**
 * The cursor is at a new place.
 *
 * @param x logical pixels from the window's left edge
 * @param y logical pixels from its top edge
 */
@Message
@Reflect
public record CursorMoved(float x, float y) implements InputMessage {
  /** Refuses values that no device gives. */
  public CursorMoved {
    Ranges.finite("CursorMoved", x, y);
  }
}
