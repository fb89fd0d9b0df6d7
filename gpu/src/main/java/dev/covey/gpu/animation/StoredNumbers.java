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
    return switch (array) {
      case float[] _ -> Float.floatToRawIntBits((float) number);
      case double[] _ -> Double.doubleToRawLongBits(number);
      case boolean[] _ -> number != 0 ? 1 : 0;
      case long[] _ -> Math.round(number);
      case int[] _ -> whole(number, Integer.MAX_VALUE);
      default -> whole(number, array instanceof short[] ? Short.MAX_VALUE : Byte.MAX_VALUE);
    };
  }

  /** Stores an element, given as its bits, and returns those of the one that was there. */
  private static long swap(Object array, int index, long bits) {
    long old;
    switch (array) {
      case float[] floats -> {
        old = Float.floatToRawIntBits(floats[index]);
        floats[index] = Float.intBitsToFloat((int) bits);
      }
      case double[] doubles -> {
        old = Double.doubleToRawLongBits(doubles[index]);
        doubles[index] = Double.longBitsToDouble(bits);
      }
      case boolean[] flags -> {
        old = flags[index] ? 1 : 0;
        flags[index] = bits != 0;
      }
      case long[] longs -> {
        old = longs[index];
        longs[index] = bits;
      }
      case int[] ints -> {
        old = ints[index];
        ints[index] = (int) bits;
      }
      case short[] shorts -> {
        old = shorts[index];
        shorts[index] = (short) bits;
      }
      default -> {
        old = ((byte[]) array)[index];
        ((byte[]) array)[index] = (byte) bits;
      }
    }
    return old;
  }
}
