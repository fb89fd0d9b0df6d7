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
    if (array instanceof float[] values) {
      out.asFloatBuffer().put(values, from, count);
    } else if (array instanceof int[] values) {
      out.asIntBuffer().put(values, from, count);
    } else if (array instanceof long[] values) {
      out.asLongBuffer().put(values, from, count);
    } else if (array instanceof double[] values) {
      out.asDoubleBuffer().put(values, from, count);
    } else {
      return false;
    }
    return true;
  }

  private static boolean getAll(ByteBuffer in, Object array, int count) {
    if (array instanceof float[] values) {
      in.asFloatBuffer().get(values, 0, count);
    } else if (array instanceof int[] values) {
      in.asIntBuffer().get(values, 0, count);
    } else if (array instanceof long[] values) {
      in.asLongBuffer().get(values, 0, count);
    } else if (array instanceof double[] values) {
      in.asDoubleBuffer().get(values, 0, count);
    } else {
      return false;
    }
    return true;
  }

  private static void put(Object array, int at, ByteBuffer out) {
    if (array instanceof float[] values) {
      out.putFloat(values[at]);
    } else if (array instanceof int[] values) {
      out.putInt(values[at]);
    } else if (array instanceof long[] values) {
      out.putLong(values[at]);
    } else if (array instanceof double[] values) {
      out.putDouble(values[at]);
    } else if (array instanceof boolean[] values) {
      out.put((byte) (values[at] ? 1 : 0));
    } else if (array instanceof byte[] values) {
      out.put(values[at]);
    } else if (array instanceof short[] values) {
      out.putShort(values[at]);
    } else {
      out.putChar(((char[]) array)[at]);
    }
  }

  private static void get(ByteBuffer in, Object array, int at) {
    if (array instanceof float[] values) {
      values[at] = in.getFloat();
    } else if (array instanceof int[] values) {
      values[at] = in.getInt();
    } else if (array instanceof long[] values) {
      values[at] = in.getLong();
    } else if (array instanceof double[] values) {
      values[at] = in.getDouble();
    } else if (array instanceof boolean[] values) {
      values[at] = in.get() != 0;
    } else if (array instanceof byte[] values) {
      values[at] = in.get();
    } else if (array instanceof short[] values) {
      values[at] = in.getShort();
    } else {
      ((char[]) array)[at] = in.getChar();
    }
  }
}
