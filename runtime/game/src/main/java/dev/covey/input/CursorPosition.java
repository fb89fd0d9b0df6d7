package dev.covey.input;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;

/**
 * Where the cursor is, or where it last was if it is outside the window.
 *
 * @param x logical pixels from the window's left edge
 * @param y logical pixels from its top edge
 * @param inside whether it is over the window
 */
@Resource
@Reflect
public record CursorPosition(float x, float y, boolean inside) {}
