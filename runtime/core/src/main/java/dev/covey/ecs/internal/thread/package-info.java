/**
 * A world's threads, which know nothing of entities.
 *
 * <p>{@code SharedWork} is work in numbered pieces. {@code Workers} shares its pieces between the
 * caller and daemon threads that start on demand. {@code ParallelLoop} is such work with
 * independent pieces, and {@code Threading} holds the user's settings. Each {@code Piece} of a loop
 * keeps the commands and messages of its rows, which are passed on in order when the loop ends.
 *
 * <p>The caller always takes part, so work ends even if no worker ever starts. A piece never throws
 * to its thread: the failure is kept, and the one of the lowest piece is thrown, so that timing
 * does not choose it. Everything but a piece itself runs under the workers' one lock.
 */
@NullMarked
package dev.covey.ecs.internal.thread;

import org.jspecify.annotations.NullMarked;
