/**
 * Makes the parts of one world and joins them.
 *
 * <p>{@code WorldCore} builds each room's objects in the rooms' order, carries the few calls that
 * an earlier room makes to a later one, and clamps every stored tick. {@code SceneOperations} and
 * {@code RemoteOperations} stand behind the doors. {@code Counters} winds a world forward for tests
 * of wrap-around.
 *
 * <p>Only {@code World} and the classes beside it hold a {@code WorldCore}. No other room may name
 * it.
 */
@NullMarked
package dev.covey.ecs.internal.world;

import org.jspecify.annotations.NullMarked;
