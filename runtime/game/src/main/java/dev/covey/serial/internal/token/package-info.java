/**
 * Reads self-describing data, whichever format it came in.
 *
 * <p>A format supplies a {@code TokenReader}, which knows syntax and no types. {@code
 * DocumentSource} turns its tokens into values, and handles optionals, lists and maps itself. It
 * leaves structs and variants to {@code FieldMatcher}, and numbers to {@code PrimitiveParser}.
 * {@code Nesting} holds the values that are open, and {@code ReadPosition} takes each step and
 * places problems. {@code RecordedTape} keeps tokens for later, and {@code TokenText} says what
 * their text may be.
 *
 * <p>The shapes of RON and of JSON are both accepted from any reader, because unknown values move
 * between formats without their types. Step through {@code ReadPosition}, or a late problem gets
 * the wrong place. This is the inner loop of loading: ask for a token's text or place only where it
 * is needed, since JSON pays for each.
 */
@NullMarked
package dev.covey.serial.internal.token;

import org.jspecify.annotations.NullMarked;
