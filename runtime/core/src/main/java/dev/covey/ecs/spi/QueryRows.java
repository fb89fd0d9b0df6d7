package dev.covey.ecs.spi;

/**
 * The rows that match a query, as runs of consecutive rows. It keeps no cursor, so loops can nest.
 */
public interface QueryRows {
  /** What {@link #nextRun} returns after the last run. */
  long END = -1;

  /** The store of a component. */
  <T> ComponentStore<T> store(Class<T> component);

  /** The ticks of the system that owns the query. */
  Ticks ticks();

  /** Calls the loop for each run. */
  void forEachRun(RowLoop loop);

  /**
   * Calls the loop for each run on the world's threads, in pieces that do not depend on their
   * number. Every piece runs; then the failure of the first that failed is thrown.
   */
  void forEachRunParallel(RowLoop loop);

  /** Wraps what a system threw, naming the entity at which it did. */
  RuntimeException failure(Table table, int row, Exception cause);

  /** Prepares to iterate, and returns the version to give to {@link #checkVersion}. */
  int begin();

  /** The version of the world's structure, as {@link #begin} returns it. */
  int version();

  /** Throws if entities or components came or went since {@link #begin}. */
  void checkVersion(int version);

  /**
   * Finds the next run, starting from (0, 0) or from a run's position and end.
   *
   * @return the run's position in the upper half and its first row in the lower, or {@link #END}
   */
  long nextRun(int position, int row);

  /** The table of the run at a position. */
  Table tableAt(int position);

  /** The row after the last of the run that starts here. */
  int runEnd(int position, int row);

  /** Whether the entity is alive and matches. */
  boolean contains(long entity);

  /** The table of an entity; throws if it is dead or does not match. */
  Table tableOf(long entity);

  /** The id of an entity's table; -1 if it is dead, or the query may not be used now. */
  int tableIdOf(long entity);

  /** Whether every row of a table that the query has met matches, now and always. */
  boolean matchesWhole(Table table);

  /** The row of a living entity. */
  int rowOf(long entity);

  /** The entity objects that the world's loops share. */
  KeptEntities keptEntities();
}
