/**
 * The ECS behind {@link dev.covey.ecs.World}, in rooms, and here the ground that they all stand on.
 *
 * <p>The rooms, each a package below this one, are in this order: {@code door}, {@code thread},
 * {@code storage}, {@code resource}, {@code query}, {@code command}, {@code relationship}, {@code
 * system}, {@code observer}, {@code schedule}, {@code snapshot}, {@code bulk} and {@code world}. A
 * room uses only those before it. Where it must call a later one, it declares an interface, and
 * {@code WorldCore} joins the two. A class is handed the collaborators that it needs, and a member
 * is public only if another room uses it.
 *
 * <p>{@code WorldClock} counts ticks. Only 32 bits of a tick are stored, so whatever keeps one must
 * be reached by the clock's clamping, through {@code WorldCore}. {@code Errors} takes failures to
 * the user's handler, at once or after the change that met them. {@code Companions} finds the code
 * that the processor wrote for a class.
 *
 * <p>Three rules hold in every room. The same inputs give the same world, on any number of threads.
 * An operation that is refused changes nothing. Once warm, a frame makes no garbage.
 */
@NullMarked
package dev.covey.ecs.internal;

import org.jspecify.annotations.NullMarked;
