package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import java.util.Arrays;

/** The ids of one table as objects, row by row, so that a loop gets each with a single load. */
final class EntityRows {
  /** No entity has this index. */
  private static final long UNKNOWN = -1;

  private Entity[] objects = {};

  // A copy of each object's bits, which can be compared without visiting the objects.
  private long[] bits = {};

  /** Brings these rows up to date. The other elements of the result may be stale or missing. */
  Entity[] refresh(Table table, int from, int to, KeptEntities source) {
    if (to > bits.length) {
      int known = bits.length;
      objects = Arrays.copyOf(objects, to + to / 2);
      bits = Arrays.copyOf(bits, objects.length);
      Arrays.fill(bits, known, bits.length, UNKNOWN);
    }
    for (int row = firstStale(table, from, to); row < to; row = firstStale(table, row + 1, to)) {
      objects[row] = source.at(table, row);
      bits[row] = table.entityBits(row);
    }
    return objects;
  }

  private int firstStale(Table table, int from, int to) {
    int row = from;
    while (row < to && bits[row] == table.entityBits(row)) {
      row++;
    }
    return row;
  }
}
