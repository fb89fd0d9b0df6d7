/**
 * JSON, over Jackson's streaming parser and generator.
 *
 * <p>{@code JsonTokenReader} presents Jackson's tokens as Covey's, and {@code JsonSink} writes
 * values. {@code PlainFloats} is a short cut for floats of everyday size, and must agree exactly
 * with the long way.
 *
 * <p>A sink either follows the Bevy Remote Protocol, or is lossless, for scenes. An untyped value
 * that JSON cannot hold is written as a string of RON, which is why this room comes after {@code
 * ron}.
 */
@NullMarked
package dev.covey.serial.internal.json;

import org.jspecify.annotations.NullMarked;
