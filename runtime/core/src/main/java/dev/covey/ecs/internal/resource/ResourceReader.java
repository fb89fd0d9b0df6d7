package dev.covey.ecs.internal.resource;

import dev.covey.ecs.OptionalRes;
import dev.covey.ecs.spi.Ticks;

/** One system's read access to a resource. */
public class ResourceReader<T> implements OptionalRes<T> {
  final ResourceCell<T> cell;
  final Ticks ticks;

  public ResourceReader(ResourceCell<T> cell, Ticks ticks) {
    this.cell = cell;
    this.ticks = ticks;
  }

  @Override
  public T get() {
    return cell.get();
  }

  @Override
  public final boolean isAdded() {
    return isPresent() && isNew(cell.added());
  }

  @Override
  public final boolean isChanged() {
    return isPresent() && isNew(cell.changed());
  }

  @Override
  public final boolean isPresent() {
    return cell.isPresent();
  }

  @Override
  public final T orElse(T fallback) {
    return isPresent() ? get() : fallback;
  }

  boolean isNew(int tick) {
    return ticks.isNew(tick);
  }
}
