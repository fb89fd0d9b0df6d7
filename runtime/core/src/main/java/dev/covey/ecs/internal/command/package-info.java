/**
 * Changes to the world as users ask for them: queued, or at once.
 *
 * <p>A {@code CommandQueue} keeps commands in a {@code CommandList} and applies them, and {@code
 * QueuedCommands} is its public face. Each system has a queue. {@code WorldCommands} has the
 * world's own, to which hooks, observers and relationships add. {@code DirectChanges} makes a
 * change at once and then applies that queue. {@code SpawnerColumns} holds a spawner's bundles
 * until their turn, and {@code StagedSpawns} the values of other spawns. {@code CommandRuns}
 * applies like commands together, with just the result that they would have one by one. {@code
 * IdSource} and {@code IdLanes} give out ids before their entities exist.
 *
 * <p>What a command sets off is applied before the next command. A command that fails stops no
 * other. An id that was reserved is either spawned or freed, and it does not depend on which system
 * asked first. Observers are reached through {@code EventSink}.
 */
@NullMarked
package dev.covey.ecs.internal.command;

import org.jspecify.annotations.NullMarked;
