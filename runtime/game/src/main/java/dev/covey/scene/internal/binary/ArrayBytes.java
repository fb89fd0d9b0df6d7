package dev.covey.scene.internal.binary;

import dev.covey.ecs.spi.ColumnLeaf;
import dev.covey.serial.internal.door.data.ByteOutput;
import java.nio.ByteBuffer;

/** Moves one field of every row between a column's array and little-endian bytes. */
final class ArrayBytes {
  private ArrayBytes() {}

  static void write(Object array, ColumnLeaf leaf, int rows, int width, ByteOutput out) {
    for (int row = 0; row < rows; ) {
      ByteBuffer buffer = out.room();
      int count = Math.min(rows - row, buffer.remaining() / width);
      int end = buffer.position() + count * width;
      if (leaf.stride() > 1 || !putAll(array, row, count, buffer)) {
        for (int i = row; i < row + count; i++) {
          put(array, i * leaf.stride() + leaf.offset(), buffer);
        }
      }
      buffer.position(end);
      row += count;
    }
  }

  static void read(ByteBuffer in, Object array, ColumnLeaf leaf, int rows) {
    if (leaf.stride() > 1 || !getAll(in, array, rows)) {
      for (int i = 0; i < rows; i++) {
        get(in, array, i * leaf.stride() + leaf.offset());
      }
    }
  }

  private static boolean putAll(Object array, int from, int count, ByteBuffer out) {
    switch (array) {
      case float[] values -> out.asFloatBuffer().put(values, from, count);
      case int[] values -> out.asIntBuffer().put(values, from, count);
      case long[] values -> out.asLongBuffer().put(values, from, count);
      case double[] values -> out.asDoubleBuffer().put(values, from, count);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean getAll(ByteBuffer in, Object array, int count) {
    switch (array) {
      case float[] values -> in.asFloatBuffer().get(values, 0, count);
      case int[] values -> in.asIntBuffer().get(values, 0, count);
      case long[] values -> in.asLongBuffer().get(values, 0, count);
      case double[] values -> in.asDoubleBuffer().get(values, 0, count);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void put(Object array, int at, ByteBuffer out) {
    switch (array) {
      case float[] values -> out.putFloat(values[at]);
      case int[] values -> out.putInt(values[at]);
      case long[] values -> out.putLong(values[at]);
      case double[] values -> out.putDouble(values[at]);
      case boolean[] values -> out.put((byte) (values[at] ? 1 : 0));
      case byte[] values -> out.put(values[at]);
      case short[] values -> out.putShort(values[at]);
      default -> out.putChar(((char[]) array)[at]);
    }
  }

  private static void get(ByteBuffer in, Object array, int at) {
    switch (array) {
      case float[] values -> values[at] = in.getFloat();
      case int[] values -> values[at] = in.getInt();
      case long[] values -> values[at] = in.getLong();
      case double[] values -> values[at] = in.getDouble();
      case boolean[] values -> values[at] = in.get() != 0;
      case byte[] values -> values[at] = in.get();
      case short[] values -> values[at] = in.getShort();
      default -> ((char[]) array)[at] = in.getChar();
    }
  }
}
