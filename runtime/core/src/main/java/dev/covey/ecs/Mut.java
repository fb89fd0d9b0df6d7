package dev.covey.ecs;

/**
 * Write access to one entity's component. Writing marks it changed, even with an equal value.
 *
 * @param <T> the component type
 */
public interface Mut<T> extends Ref<T> {
  /** The component. If it is a class, which can be changed in place, this marks it changed. */
  @Override
  T get();

  /** The component, never marking it changed. */
  T peek();

  /** Replaces the component. */
  void set(T value);

  /** Replaces the component only if the value is not equal to it, and returns whether it did. */
  boolean setIfDifferent(T value);

  /** Replaces the component and bypasses change detection. */
  void setUnmarked(T value);

  /** Marks the component changed. */
  void markChanged();
}
