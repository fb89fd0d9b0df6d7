/**
 * Walks reflected types, for every format at once.
 *
 * <p>There is one {@code Codec} for each kind of type, and {@code CodecCache} chooses among them.
 * {@code ConvertingCodec} applies a custom form or a migration. {@code MissingFields} finds values
 * for the fields that input leaves out.
 *
 * <p>A codec sees only a {@code Sink} or a {@code Source}, never a format. A cache and its codecs
 * belong to one thread. Each step into a value passes through {@code Codec.deeper}, so deep input
 * or a cycle gives a problem and not a stack overflow.
 */
@NullMarked
package dev.covey.serial.internal.codec;

import org.jspecify.annotations.NullMarked;
