package dev.covey.ecs.spi;

import dev.covey.ecs.ResMut;

/**
 * What the generated view of a record resource extends. It holds no copy of the record, so it stays
 * valid when the resource is replaced.
 *
 * @param <T> the resource type
 */
public abstract class ResourceView<T> implements ResMut<T> {
  private final ResMut<T> resource;

  /** Reads and writes through {@code resource}. */
  protected ResourceView(ResMut<T> resource) {
    this.resource = resource;
  }

  @Override
  public final T get() {
    return resource.get();
  }

  @Override
  public final T peek() {
    return resource.peek();
  }

  @Override
  public final void set(T value) {
    resource.set(value);
  }

  @Override
  public final boolean setIfDifferent(T value) {
    return resource.setIfDifferent(value);
  }

  @Override
  public final void setUnmarked(T value) {
    resource.setUnmarked(value);
  }

  @Override
  public final void markChanged() {
    resource.markChanged();
  }

  @Override
  public final boolean isAdded() {
    return resource.isAdded();
  }

  @Override
  public final boolean isChanged() {
    return resource.isChanged();
  }

  /** The resource's own text. */
  @Override
  public final String toString() {
    return peek().toString();
  }
}
