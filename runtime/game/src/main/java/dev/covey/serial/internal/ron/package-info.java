/**
 * Rusty Object Notation.
 *
 * <p>On the way in, {@code TextInput} decodes characters, {@code RonLexer} reads words, and {@code
 * RonTokenReader} makes tokens of them. On the way out, {@code RonSink} gives values their shapes
 * as tokens, and {@code RonTokenWriter} prints those.
 *
 * <p>What is printed must read back as the same value. {@code RonSink} writes to any {@code
 * TokenWriter}, and binary scenes store its shapes too, so a change to them changes both formats.
 */
@NullMarked
package dev.covey.serial.internal.ron;

import org.jspecify.annotations.NullMarked;
