package dev.covey.ecs.internal.door;

import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ComponentType;
import java.util.Arrays;

/** The values of one component for some of a numbered list of entities, outside any world. */
public final class ComponentRows<T> {
  public final ComponentType<T> type;
  public final Column<T> values;
  private int[] owners = {};
  private int size;

  private ComponentRows(ComponentType<T> type) {
    this.type = type;
    this.values = type.newColumn();
  }

  public static <T> ComponentRows<T> of(Class<T> component) {
    return new ComponentRows<>(Companions.component(component));
  }

  public int size() {
    return size;
  }

  /** The number of the entity that has each value. They ascend. */
  public int[] owners() {
    return owners;
  }

  public void add(int owner, Object value) {
    reserve(1);
    values.set(size, type.javaClass().cast(value));
    owners[size++] = owner;
  }

  /** Makes room for these owners' values, which the caller writes. There must be none yet. */
  public void adopt(int[] all) {
    values.resizeValues(all.length);
    owners = all;
    size = all.length;
  }

  public void addRun(int firstOwner, Column<T> source, int row, int count) {
    reserve(count);
    source.copyValues(row, values, size, count);
    for (int i = 0; i < count; i++) {
      owners[size + i] = firstOwner + i;
    }
    size += count;
  }

  public void reserve(int more) {
    if (size + more > owners.length) {
      owners = Arrays.copyOf(owners, size == 0 ? more : Math.max(size + more, 2 * size));
      values.resizeValues(owners.length);
    }
  }
}
