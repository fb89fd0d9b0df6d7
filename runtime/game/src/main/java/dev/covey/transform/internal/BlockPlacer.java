package dev.covey.transform.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Does for consecutive rows what {@link Placer} does for one, with the same bits as the result. It
 * goes through one array at a time, which suits the cache and lets the loops be vectorised.
 */
final class BlockPlacer {
  /** The most rows in a block. */
  static final int CAPACITY = 512;

  private static final float[] IDENTITY = {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0};

  private final MatrixBlock wanted = new MatrixBlock(CAPACITY);
  private final MatrixBlock above = new MatrixBlock(CAPACITY);
  private final float[] stored = new float[CAPACITY];
  private final float[] distances = new float[CAPACITY];
  private final int[] movedRows = new int[CAPACITY];

  // The anchors, in stretches that lie in one table. A null table stands for the world.
  private final int[] anchorRows = new int[CAPACITY];
  private final @Nullable NodeTable[] stretchTables = new NodeTable[CAPACITY];
  private final int[] stretchStarts = new int[CAPACITY + 1];
  private int anchors;
  private int stretches;

  void clearAnchors() {
    anchors = 0;
    stretches = 0;
  }

  /** Says where the next row's anchor is. */
  void addAnchor(@Nullable NodeTable table, int row) {
    if (stretches == 0 || stretchTables[stretches - 1] != table) {
      stretchTables[stretches] = table;
      stretchStarts[stretches++] = anchors;
    }
    anchorRows[anchors++] = row;
  }

  /** Places the rows. If they have parents, each must have been given its anchor. */
  void place(NodeTable table, int from, int count, int tick) {
    wanted.compose(table.locals, from, count);
    if (table.hasParents()) {
      readAnchors();
      wanted.premultiply(above, count);
    }
    int moved = findMoved(table.globals, from, count);
    if (moved == count) {
      for (int cell = 0; cell < MatrixBlock.CELLS; cell++) {
        System.arraycopy(wanted.cells[cell], 0, table.globals[cell], from, count);
      }
      table.markMoved(from, from + count, tick);
    } else {
      writeMoved(table, from, moved, tick);
    }
  }

  private void readAnchors() {
    stretchStarts[stretches] = anchors;
    for (int cell = 0; cell < MatrixBlock.CELLS; cell++) {
      float[] target = above.cells[cell];
      for (int stretch = 0; stretch < stretches; stretch++) {
        NodeTable table = stretchTables[stretch];
        int end = stretchStarts[stretch + 1];
        if (table == null) {
          Arrays.fill(target, stretchStarts[stretch], end, IDENTITY[cell]);
        } else {
          gather(table.globals[cell], anchorRows, target, stretchStarts[stretch], end);
        }
      }
    }
  }

  private static void gather(float[] source, int[] rows, float[] target, int from, int to) {
    for (int i = from; i < to; i++) {
      target[i] = source[rows[i]];
    }
  }

  /** Lists the rows that have moved, counted from the block's first, and returns how many have. */
  private int findMoved(float[][] globals, int from, int count) {
    Arrays.fill(distances, 0, count, 0);
    for (int cell = 0; cell < MatrixBlock.CELLS; cell++) {
      System.arraycopy(globals[cell], from, stored, 0, count);
      addDistances(distances, wanted.cells[cell], stored, count);
    }
    int moved = 0;
    for (int i = 0; i < count; i++) {
      // A cell that is not finite can make the sum NaN, which says nothing.
      if (distances[i] > 0 || (Float.isNaN(distances[i]) && differs(globals, from, i))) {
        movedRows[moved++] = i;
      }
    }
    return moved;
  }

  private static void addDistances(float[] sums, float[] first, float[] second, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += Math.abs(first[i] - second[i]);
    }
  }

  private boolean differs(float[][] globals, int from, int i) {
    for (int cell = 0; cell < MatrixBlock.CELLS; cell++) {
      if (Placer.differs(wanted.cells[cell][i], globals[cell][from + i])) {
        return true;
      }
    }
    return false;
  }

  private void writeMoved(NodeTable table, int from, int moved, int tick) {
    for (int cell = 0; cell < MatrixBlock.CELLS; cell++) {
      float[] source = wanted.cells[cell];
      float[] target = table.globals[cell];
      for (int i = 0; i < moved; i++) {
        target[from + movedRows[i]] = source[movedRows[i]];
      }
    }
    for (int i = 0; i < moved; i++) {
      table.markMoved(from + movedRows[i], tick);
    }
  }
}
