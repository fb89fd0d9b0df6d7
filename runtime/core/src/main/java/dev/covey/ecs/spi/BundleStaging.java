package dev.covey.ecs.spi;

/** Columns in which a bundle's components wait until their entity is spawned. */
public interface BundleStaging {
  /** The column of the bundle's component with this number. */
  Column<?> column(int member);

  /** The row to fill next. */
  int freeRow();

  /** Spawns, or queues the spawn of, what is in the free row, and returns the id's bits. */
  long commit();

  /** As {@link #commit}, but the spawn may wait, with others, until {@link #endBatch}. */
  void commitInBatch();

  /** Spawns what waits. */
  void endBatch();
}
