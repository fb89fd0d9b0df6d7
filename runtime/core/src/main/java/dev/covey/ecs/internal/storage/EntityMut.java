package dev.covey.ecs.internal.storage;

import dev.covey.ecs.Mut;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.StoredValue;

/** Write access outside systems. It finds its entity anew at each call, and sees it as new. */
final class EntityMut<T> implements Mut<T>, StoredValue {
  private final WorldStorage storage;
  private final Store<T> store;
  private final long entity;

  EntityMut(WorldStorage storage, Store<T> store, long entity) {
    this.storage = storage;
    this.store = store;
    this.entity = entity;
    storage.slotOf(entity, store);
  }

  @Override
  public T get() {
    T value = peek();
    if (!(value instanceof Record || value instanceof Enum<?>)) {
      markChanged();
    }
    return value;
  }

  @Override
  public T peek() {
    int slot = storage.slotOf(entity, store);
    return column().get(slot);
  }

  @Override
  public void set(T value) {
    setUnmarked(value);
    markChanged();
  }

  @Override
  public boolean setIfDifferent(T value) {
    boolean differs = !value.equals(peek());
    if (differs) {
      set(value);
    }
    return differs;
  }

  @Override
  public void setUnmarked(T value) {
    if (value == null) {
      throw new NullPointerException("A " + store + " cannot be null. Remove it instead.");
    }
    store.check(value);
    int slot = storage.slotOf(entity, store);
    column().set(slot, value);
  }

  @Override
  public void markChanged() {
    int slot = storage.slotOf(entity, store);
    column().markChanged(slot, storage.tick());
  }

  @Override
  public boolean isAdded() {
    return true;
  }

  @Override
  public boolean isChanged() {
    return true;
  }

  @Override
  public int slot() {
    return storage.slotOf(entity, store);
  }

  @Override
  public Column<T> column() {
    return store.column(storage.archetypeOf(entity));
  }
}
