package dev.covey.ecs.internal.storage;

import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.spi.BundleType;
import java.util.Arrays;

/** A reusable list of components, in which bundles are replaced by their parts. */
public final class ValueList {
  private Object[] values = new Object[8];
  private int size;

  public int size() {
    return size;
  }

  public Object get(int index) {
    return values[index];
  }

  public void add(Object value) {
    makeRoom(1);
    values[size++] = value;
  }

  /** Adds a component, or those of a bundle. */
  public void addParts(Object value) {
    BundleType<?> bundle = Companions.bundle(Companions.classOf(value, "component"));
    if (bundle == null) {
      add(value);
    } else {
      split(bundle, value);
    }
  }

  public void truncate(int length) {
    Arrays.fill(values, length, size, null);
    size = length;
  }

  private <B> void split(BundleType<B> type, Object bundle) {
    makeRoom(type.components().size());
    type.split(type.javaClass().cast(bundle), values, size);
    size += type.components().size();
  }

  private void makeRoom(int more) {
    if (size + more > values.length) {
      grow(more);
    }
  }

  /** Kept apart, so that what adds a value compiles to little enough code to be inlined. */
  private void grow(int more) {
    values = Arrays.copyOf(values, Capacity.grow(values.length, size + more));
  }
}
