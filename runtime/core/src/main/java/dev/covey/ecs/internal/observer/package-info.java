/**
 * The users' code that reacts to events and to components that come and go.
 *
 * <p>{@code Observers} files each observer by what it watches, and {@code Dispatcher} takes one
 * event to them. {@code Hooks} runs a component's own hooks, and lets its relationship react.
 *
 * <p>All of this runs with the structure locked, so it changes the world only through the world's
 * queue, and one dispatch never starts inside another. Observers run in the order of their
 * addition. A failure is deferred, so that it stops neither the other observers nor the change.
 * Hooks run before observers when a component comes, and after them when it goes.
 */
@NullMarked
package dev.covey.ecs.internal.observer;

import org.jspecify.annotations.NullMarked;
