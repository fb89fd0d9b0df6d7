package dev.covey.gpu.animation;

import static dev.covey.gpu.animation.NumberShape.whole;

import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ColumnLeaf;
import dev.covey.ecs.spi.StoredValue;
import java.util.List;

/** Primitives that are consecutive leaves of a column. */
final class StoredNumbers implements StoredField {
  private final StoredValue component;
  private final int firstLeaf;
  private final List<ColumnLeaf> leaves;
  private final long[] oldBits;

  StoredNumbers(StoredValue component, int firstLeaf, int count) {
    this.component = component;
    this.firstLeaf = firstLeaf;
    this.leaves = List.copyOf(component.column().leaves().subList(firstLeaf, firstLeaf + count));
    this.oldBits = new long[count];
  }

  @Override
  public boolean write(double[] numbers) {
    int slot = component.slot();
    Column<?> column = component.column();
    Object[] arrays = column.rowArrays();
    for (int i = 0; i < oldBits.length; i++) {
      ColumnLeaf leaf = leaves.get(i);
      Object array = arrays[leaf.array()];
      oldBits[i] = swap(array, slot * leaf.stride() + leaf.offset(), bitsFor(array, numbers[i]));
    }
    boolean accepted = false;
    try {
      column.validate(slot, firstLeaf, firstLeaf + oldBits.length);
      accepted = true;
    } finally {
      for (int i = 0; !accepted && i < oldBits.length; i++) {
        ColumnLeaf leaf = leaves.get(i);
        swap(arrays[leaf.array()], slot * leaf.stride() + leaf.offset(), oldBits[i]);
      }
    }
    return true;
  }

  private static long bitsFor(Object array, double number) {
    if (array instanceof float[]) {
      return Float.floatToRawIntBits((float) number);
    } else if (array instanceof double[]) {
      return Double.doubleToRawLongBits(number);
    } else if (array instanceof boolean[]) {
      return number != 0 ? 1 : 0;
    } else if (array instanceof long[]) {
      return Math.round(number);
    } else if (array instanceof int[]) {
      return whole(number, Integer.MAX_VALUE);
    }
    return whole(number, array instanceof short[] ? Short.MAX_VALUE : Byte.MAX_VALUE);
  }

  /** Stores an element, given as its bits, and returns those of the one that was there. */
  private static long swap(Object array, int index, long bits) {
    long old;
    if (array instanceof float[] floats) {
      old = Float.floatToRawIntBits(floats[index]);
      floats[index] = Float.intBitsToFloat((int) bits);
    } else if (array instanceof double[] doubles) {
      old = Double.doubleToRawLongBits(doubles[index]);
      doubles[index] = Double.longBitsToDouble(bits);
    } else if (array instanceof boolean[] flags) {
      old = flags[index] ? 1 : 0;
      flags[index] = bits != 0;
    } else if (array instanceof long[] longs) {
      old = longs[index];
      longs[index] = bits;
    } else if (array instanceof int[] ints) {
      old = ints[index];
      ints[index] = (int) bits;
    } else if (array instanceof short[] shorts) {
      old = shorts[index];
      shorts[index] = (short) bits;
    } else {
      old = ((byte[]) array)[index];
      ((byte[]) array)[index] = (byte) bits;
    }
    return old;
  }
}
