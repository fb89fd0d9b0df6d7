package dev.covey.ecs;

/**
 * Consecutive rows of one table. A system that takes a chunk runs once for each run of matching
 * entities, and asks its views for whole columns, as in {@code position.xColumn(chunk)}. The arrays
 * are the world's own: touch only these rows, write only through a {@code Mut} view, and do not
 * keep them.
 */
public interface Chunk {
  /** The first row. */
  int from();

  /** The row after the last. */
  int to();

  /** The entity in one of these rows. */
  Entity entity(int row);
}
