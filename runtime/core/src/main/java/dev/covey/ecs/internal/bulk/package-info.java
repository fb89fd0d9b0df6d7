/**
 * Copies, spawns and despawns many entities at once.
 *
 * <p>{@code BulkRead} and {@code BulkSpawn} serve scenes, by runs of rows. {@code BulkDespawn}
 * clears whole tables, {@code BulkChanges} inserts and removes in batches, and {@code Cloner}
 * copies entities within a world.
 *
 * <p>A short cut is taken only where no hook or observer could tell. All that can be refused comes
 * before the first hook, so that a refusal leaves no entity behind.
 */
@NullMarked
package dev.covey.ecs.internal.bulk;

import org.jspecify.annotations.NullMarked;
