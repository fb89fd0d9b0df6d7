/**
 * Postcard, which stores values without names or brackets.
 *
 * <p>{@code PostcardSink} and {@code PostcardSource} mirror each other, and use no tokens: only the
 * type says what the next byte means. So nothing can be skipped, and the order of fields and
 * variants is part of the data. A length in the input is never trusted with an allocation before
 * its bytes have arrived.
 */
@NullMarked
package dev.covey.serial.internal.postcard;

import org.jspecify.annotations.NullMarked;
