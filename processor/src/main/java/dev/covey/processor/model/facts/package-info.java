/**
 * Gives a type one meaning, whether the compiler has its source or only its class file.
 *
 * <p>A class file has no docs and few lines, and compilers differ on what they show of the rest:
 * type annotations, parameter names and the order of members. So no reader asks the compiler for
 * these. It asks {@link dev.covey.processor.model.facts.Facts}, which looks in the source, else in
 * what was recorded when the source was compiled, and else in the bytes of the class file.
 */
@NullMarked
package dev.covey.processor.model.facts;

import org.jspecify.annotations.NullMarked;
