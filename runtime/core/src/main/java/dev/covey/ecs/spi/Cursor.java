package dev.covey.ecs.spi;

/**
 * A reader that a per-entity system winds back, so that each entity finds the same things unread.
 */
public interface Cursor {
  /** Fixes what this run's entities will see. What is added meanwhile waits for the next run. */
  void beginRows();

  /** Makes that unread again, for the next entity. */
  void rewind();

  /** Leaves the reader as far on as any entity took it. */
  void endRows();
}
