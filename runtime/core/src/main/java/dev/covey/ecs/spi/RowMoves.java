package dev.covey.ecs.spi;

import org.jspecify.annotations.Nullable;

/**
 * Takes rows out of one array in turn. Each goes to the end of another array, if there is one, and
 * the last row fills its gap. One loop for each array costs far less than one call for each row.
 */
final class RowMoves {
  private RowMoves() {}

  /** Whether {@link #move} knows arrays of this type. */
  static boolean handles(Object array) {
    return array instanceof float[] || array instanceof int[];
  }

  static void move(Object from, int last, int[] rows, int count, @Nullable Object to, int at) {
    if (from instanceof float[] floats) {
      move(floats, last, rows, count, (float[]) to, at);
    } else {
      move((int[]) from, last, rows, count, (int[]) to, at);
    }
  }

  static void move(int[] from, int last, int[] rows, int count, int @Nullable [] to, int at) {
    for (int i = 0; i < count; i++) {
      int row = rows[i];
      if (to != null) {
        to[at + i] = from[row];
      }
      from[row] = from[last - i];
    }
  }

  private static void move(
      float[] from, int last, int[] rows, int count, float @Nullable [] to, int at) {
    for (int i = 0; i < count; i++) {
      int row = rows[i];
      if (to != null) {
        to[at + i] = from[row];
      }
      from[row] = from[last - i];
    }
  }
}
