/**
 * Tokens as bytes, for the parts of a binary scene that are not columns of numbers.
 *
 * <p>{@code BinaryTokenWriter} spells a name once and numbers it after that, so one {@code
 * BinaryTokenReader} must see all of a file's values, in the order of writing. The reader refuses
 * tokens that no text could have given, because they may be saved again as text. These bytes are in
 * released saves: see docs/scene-format.md.
 */
@NullMarked
package dev.covey.serial.internal.binary;

import org.jspecify.annotations.NullMarked;
