/**
 * Copies a world's state, puts it back and hashes it.
 *
 * <p>A {@code WorldImage} has a {@code RowsImage} for each table and sparse set, which has a {@code
 * ColumnImage} for each column, and a {@code ResourceImage} for each resource. {@code ValuePolicy}
 * decides how a value is copied, and {@code StableHash} hashes by content.
 *
 * <p>Each direction has a step that runs users' copy functions and changes nothing, and then one
 * that cannot fail. An image belongs to one world and reuses its arrays. A restore also brings back
 * the ids that come next and the order of tables, so that the game goes on as it did.
 */
@NullMarked
package dev.covey.ecs.internal.snapshot;

import org.jspecify.annotations.NullMarked;
