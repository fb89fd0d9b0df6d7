/** Keyboard, mouse and gamepad input, from a window, a test or a replay. */
@NullMarked
package dev.covey.input;

import org.jspecify.annotations.NullMarked;
