package dev.covey.ecs;

/**
 * Read access to one entity's component, with its change ticks. It is valid until the system that
 * was given it returns.
 *
 * @param <T> the component type
 */
public interface Ref<T> {
  /** The component. */
  T get();

  /** Whether the entity gained the component since the system last ran. */
  boolean isAdded();

  /** Whether the component was added or written since the system last ran. */
  boolean isChanged();
}
