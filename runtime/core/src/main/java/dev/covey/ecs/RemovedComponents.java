package dev.covey.ecs;

/**
 * A cursor over the entities that lost a component, by removal or by despawning. A removal is kept
 * until the end of the update after its own.
 *
 * @param <T> the component type
 */
@SuppressWarnings("UnusedTypeParameter") // It tells the processor which component is meant.
public interface RemovedComponents<T> {
  /** The unread removals, oldest first. A loop consumes only those that it reaches. */
  Iterable<Entity> read();

  /** How many removals are unread. */
  int count();

  /** Whether no removal is unread. */
  boolean isEmpty();

  /** Skips all that is unread. */
  void clear();

  /** How many removals were dropped unread since this last read. */
  long missed();
}
