package dev.covey.ecs.internal.resource;

import dev.covey.ecs.OptionalResMut;
import dev.covey.ecs.spi.Ticks;

/** One system's write access to a resource. */
public class ResourceWriter<T> extends ResourceReader<T> implements OptionalResMut<T> {
  private final boolean changesInPlace;

  public ResourceWriter(ResourceCell<T> cell, Ticks ticks) {
    super(cell, ticks);
    Class<?> type = cell.type().rawType();
    this.changesInPlace = !type.isRecord() && !type.isEnum();
  }

  @Override
  public T get() {
    if (changesInPlace) {
      markChanged();
    }
    return peek();
  }

  @Override
  public T peek() {
    return cell.get();
  }

  @Override
  public void set(T value) {
    cell.put(value, now());
  }

  @Override
  public boolean setIfDifferent(T value) {
    if (isPresent() && peek().equals(value)) {
      return false;
    }
    set(value);
    return true;
  }

  @Override
  public void setUnmarked(T value) {
    cell.requirePresent();
    cell.setUnmarked(value);
  }

  @Override
  public void markChanged() {
    cell.requirePresent();
    cell.markChanged(now());
  }

  int now() {
    return ticks.now();
  }
}
