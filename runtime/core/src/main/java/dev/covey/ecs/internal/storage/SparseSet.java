package dev.covey.ecs.internal.storage;

import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.spi.Column;
import java.util.Arrays;

/** One component's values, packed in a column of their own and found by entity index. */
public final class SparseSet<T> {
  private final Column<T> column;
  private int[] slotPlusOne = {};
  private long[] entities = {};
  private int size;

  SparseSet(Column<T> column, int now) {
    this.column = column;
    column.startAt(now);
  }

  Column<T> column() {
    return column;
  }

  public int size() {
    return size;
  }

  public long entityAt(int slot) {
    return entities[slot];
  }

  /** The slot of a living entity, or -1. */
  int slot(long entity) {
    int index = (int) entity;
    return index < slotPlusOne.length ? slotPlusOne[index] - 1 : -1;
  }

  /** Gives an entity a slot, which the caller fills. */
  int add(long entity) {
    int index = (int) entity;
    if (index >= slotPlusOne.length) {
      slotPlusOne = Arrays.copyOf(slotPlusOne, Capacity.grow(slotPlusOne.length, index + 1));
    }
    makeRoom();
    entities[size] = entity;
    slotPlusOne[index] = size + 1;
    return size++;
  }

  boolean remove(long entity) {
    int slot = slot(entity);
    if (slot < 0) {
      return false;
    }
    int last = --size;
    column.swapRemove(slot, last);
    entities[slot] = entities[last];
    slotPlusOne[(int) entities[slot]] = slot + 1;
    slotPlusOne[(int) entity] = 0;
    return true;
  }

  /** Each slot's entity, until the set next grows. */
  public long[] entityArray() {
    return entities;
  }

  /** Each entity index's slot plus one, until the set next grows. */
  public int[] indexArray() {
    return slotPlusOne;
  }

  /** Takes the entities of a snapshot, which once fitted here. The caller fills the column. */
  public void restoreRows(long[] saved, int count, int[] savedIndex) {
    System.arraycopy(saved, 0, entities, 0, count);
    System.arraycopy(savedIndex, 0, slotPlusOne, 0, savedIndex.length);
    Arrays.fill(slotPlusOne, savedIndex.length, slotPlusOne.length, 0);
    size = count;
  }

  /** Exchanges two slots, by way of the one after the last. */
  void swapSlots(int first, int second, int now) {
    makeRoom();
    TableOrder.swap(column, first, second, size, now);
    long moved = entities[first];
    entities[first] = entities[second];
    entities[second] = moved;
    slotPlusOne[(int) entities[first]] = first + 1;
    slotPlusOne[(int) moved] = second + 1;
  }

  private void makeRoom() {
    if (size == entities.length) {
      int capacity = Capacity.grow(size, size + 1);
      column.resize(capacity);
      entities = Arrays.copyOf(entities, capacity);
    }
  }
}
