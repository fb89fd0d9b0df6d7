/**
 * Where entities and their components lie, and the changes that move them.
 *
 * <p>An {@code Archetype} is the table of the entities with one set of components: a row for each
 * entity and a column for each type. A component that is kept in a {@code SparseSet} has one column
 * for the whole world. {@code Entities} maps an id to its table and row. A {@code Store} is one
 * component type as this world knows it, and a {@code BundleShape} is a list of types that are
 * inserted together, with what they require. {@code Structure} spawns, despawns, inserts and
 * removes. A {@code MovePlan} on each edge between two tables says which arrays a row moves
 * between, and a {@code ChangeRun} moves many rows column by column. {@code WorldStorage} holds all
 * of these for the later rooms.
 *
 * <p>Whenever users' code runs, {@code Entities} and the tables agree. A change first does all that
 * can fail. It raises the structure's version, by which loops and views notice that rows have
 * moved, and it is refused while the structure is locked. Tables and stores are only ever added, so
 * their ids can index arrays.
 *
 * <p>Storage knows nothing of hooks, observers or commands. It tells a {@code StorageListener},
 * which may queue changes but not make them, and whoever asked for the change applies that queue
 * afterwards.
 */
@NullMarked
package dev.covey.ecs.internal.storage;

import org.jspecify.annotations.NullMarked;
