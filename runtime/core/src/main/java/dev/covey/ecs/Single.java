package dev.covey.ecs;

/**
 * A system parameter for the one entity that matches. With none or several, the system is skipped.
 *
 * @param <T> what is fetched, as for a {@link Query}
 */
public interface Single<T> {
  /** The data of the entity. */
  T get();

  /** The entity. */
  Entity entity();
}
