package dev.covey.benchmarks.structure;

/** One contender's world. Entity number i is at (i, 0, 0), and has a velocity. */
interface Population {
  /** Spawns as many entities as the order has places. */
  void spawnAll();

  /** Lays out the living ids in the order, for the methods that follow it. */
  void shuffle();

  /** Despawns them, oldest first. */
  void despawnAll();

  /**
   * Despawns all and spawns as many, in batches where the library has them. The ids are not kept.
   */
  default void replaceAll() {
    despawnAll();
    spawnAll();
  }

  /** Visits the entities in the order, and adds up their x. */
  float sumX();

  /** Gives each entity a component of one int, in the order. */
  void addToAll();

  /** Takes that component away again, in the order. */
  void removeFromAll();

  /** Despawns all and spawns as many from systems, where the library queues such changes. */
  default void replaceAllInSystems() {
    despawnAll();
    spawnAll();
  }

  /** As {@link #addToAll}, from a system where the library queues such changes. */
  default void addInSystem() {
    addToAll();
  }

  /** As {@link #removeFromAll}, from a system where the library queues such changes. */
  default void removeInSystem() {
    removeFromAll();
  }

  /** As {@link #addToAll}, in one call where the library has one. */
  default void addInBatch() {
    addToAll();
  }

  /** As {@link #removeFromAll}, in one call where the library has one. */
  default void removeInBatch() {
    removeFromAll();
  }

  /** How many entities have a position. */
  int count();

  /** How many have the added component. */
  int countMarked();

  default void close() {}
}
