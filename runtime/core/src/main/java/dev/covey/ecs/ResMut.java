package dev.covey.ecs;

/**
 * Write access to a resource. A system that takes it fails if the world has none.
 *
 * @param <T> the resource type
 */
public interface ResMut<T> extends Res<T> {
  /** The resource. If it is a class, which can be changed in place, this marks it changed. */
  @Override
  T get();

  /** The resource, never marking it changed. */
  T peek();

  /** Replaces the resource and marks it changed. */
  void set(T value);

  /** Replaces the resource only if the value is not equal to it, and returns whether it did. */
  boolean setIfDifferent(T value);

  /** Replaces the resource and bypasses change detection. */
  void setUnmarked(T value);

  /** Marks the resource changed. */
  void markChanged();
}
