package dev.covey.ecs.internal.storage;

import dev.covey.ecs.spi.Column;
import java.util.ArrayList;
import java.util.List;

/**
 * How rows get from one table to another, or out of a table for good. It lists the arrays of the
 * {@linkplain Column#isFlat flat} columns side by side, so that their values move with no call that
 * depends on a component's type. The other columns copy their own.
 */
final class MovePlan {
  private static final float[][] NO_FLOATS = {};
  private static final int[][] NO_INTS = {};

  final Archetype source;
  final Archetype target;

  /** Where the rows that wait in a {@link ChangeRun} are listed, or -1. */
  int listInRun = -1;

  // In each pair, the first array starts with the partners of the second. The rest are dropped.
  private Column<?>[] from = {};
  private Column<?>[] to = {};
  private float[][] fromFloats = NO_FLOATS;
  private float[][] toFloats = NO_FLOATS;
  private int[][] fromInts = NO_INTS;
  private int[][] toInts = NO_INTS;
  private boolean bound;

  MovePlan(Archetype source, Archetype target) {
    this.source = source;
    this.target = target;
  }

  /** Lets go of the arrays, which one of the tables has outgrown. */
  void unbind() {
    bound = false;
    fromFloats = NO_FLOATS;
    toFloats = NO_FLOATS;
    fromInts = NO_INTS;
    toInts = NO_INTS;
  }

  /** Allocates all that moving needs, until one of the tables grows. */
  void bind() {
    if (!bound) {
      listArrays();
    }
  }

  /** Moves the values and ticks of a row, and fills its gap with those of {@code last}. */
  void move(int row, int last, int targetRow, int now) {
    Column<?>[] columns = from;
    Column<?>[] partners = to;
    for (int i = 0; i < columns.length; i++) {
      columns[i].moveRow(row, last, i < partners.length ? partners[i] : null, targetRow, now);
    }
    float[][] floats = fromFloats;
    float[][] floatPartners = toFloats;
    for (int i = 0; i < floats.length; i++) {
      float[] values = floats[i];
      if (i < floatPartners.length) {
        floatPartners[i][targetRow] = values[row];
      }
      values[row] = values[last];
    }
    int[][] ints = fromInts;
    int[][] intPartners = toInts;
    for (int i = 0; i < ints.length; i++) {
      int[] values = ints[i];
      if (i < intPartners.length) {
        intPartners[i][targetRow] = values[row];
      }
      values[row] = values[last];
    }
  }

  /** Does what {@link #move} would for each of the rows in turn, but column by column. */
  void moveAll(int[] rows, int count, int last, int targetRow, int now) {
    for (int i = 0; i < from.length; i++) {
      from[i].moveRows(rows, count, last, i < to.length ? to[i] : null, targetRow, now);
    }
  }

  private void listArrays() {
    List<Column<?>> kept = new ArrayList<>();
    List<Column<?>> partners = new ArrayList<>();
    List<Column<?>> dropped = new ArrayList<>();
    for (Store<?> store : source.storeArray()) {
      if (target.has(store.id())) {
        kept.add(source.column(store.id()));
        partners.add(target.column(store.id()));
      } else {
        dropped.add(source.column(store.id()));
      }
    }
    kept.addAll(dropped);
    from = kept.toArray(new Column<?>[0]);
    to = partners.toArray(new Column<?>[0]);
    fromFloats = flatArrays(from, float[].class, NO_FLOATS);
    toFloats = flatArrays(to, float[].class, NO_FLOATS);
    fromInts = flatArrays(from, int[].class, NO_INTS);
    toInts = flatArrays(to, int[].class, NO_INTS);
    source.unbindOnGrowth(this);
    target.unbindOnGrowth(this);
    bound = true;
  }

  private static <A> A[] flatArrays(Column<?>[] columns, Class<A> type, A[] none) {
    List<A> found = new ArrayList<>();
    for (Column<?> column : columns) {
      if (column.isFlat()) {
        for (Object array : column.rowArrays()) {
          if (type.isInstance(array)) {
            found.add(type.cast(array));
          }
        }
      }
    }
    return found.toArray(none);
  }
}
