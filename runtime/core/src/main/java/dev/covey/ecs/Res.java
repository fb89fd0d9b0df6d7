package dev.covey.ecs;

/**
 * Read access to a resource. A system that takes it fails if the world has none.
 *
 * @param <T> the resource type
 */
public interface Res<T> {
  /** The resource. */
  T get();

  /** Whether the world gained the resource since the system last ran. */
  boolean isAdded();

  /** Whether the resource was added or written since the system last ran. */
  boolean isChanged();
}
