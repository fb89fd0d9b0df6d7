/**
 * The contract between types and formats, which lets either be added without knowing the other.
 *
 * <p>A codec tells a {@code Sink} the parts of a value, and asks a {@code Source} for them. A
 * {@code Shape} is all that a format learns of a struct, a tuple or a variant. {@code Numbers}
 * gives primitives their text and size.
 *
 * <p>Calls nest as the value does. A primitive travels as the bits of a {@code long}, so it need
 * not be boxed. Only the {@code codec} room fills in a shape; formats must not change it.
 */
@NullMarked
package dev.covey.serial.internal.value;

import org.jspecify.annotations.NullMarked;
