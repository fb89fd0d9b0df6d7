package dev.covey.transform.internal;

import org.joml.Matrix4x3f;

/** Works out one entity's global transform, in matrices that it reuses. */
final class Placer {
  private final Nodes nodes;
  private final Anchors anchors;
  private final Matrix4x3f above = new Matrix4x3f();
  private final Matrix4x3f matrix = new Matrix4x3f();
  private final float[] cells = new float[12];
  private int now;

  // Siblings mostly come one after another, and then share what was read of their anchor.
  private long lastParent;
  private boolean hasAnchor;

  Placer(Nodes nodes, Anchors anchors) {
    this.nodes = nodes;
    this.anchors = anchors;
  }

  void beginRun(int tick) {
    now = tick;
    lastParent = Nodes.WORLD;
    hasAnchor = false;
  }

  /** Places a row, once all above it are placed, and writes only if it has moved. */
  void place(NodeTable table, int row, long parent) {
    if (parent != lastParent) {
      readAnchor(parent);
    }
    float[][] local = table.locals;
    matrix.translationRotateScale(
        local[0][row],
        local[1][row],
        local[2][row],
        local[3][row],
        local[4][row],
        local[5][row],
        local[6][row],
        local[7][row],
        local[8][row],
        local[9][row]);
    if (hasAnchor) {
      above.mul(matrix, matrix);
    }
    matrix.get(cells);
    float[][] global = table.globals;
    if (differs(global, row)) {
      for (int i = 0; i < 12; i++) {
        global[i][row] = cells[i];
      }
      table.markMoved(row, now);
    }
  }

  private void readAnchor(long parent) {
    long anchor = anchors.below(parent);
    NodeTable table = anchor == Nodes.WORLD ? null : nodes.tableOf(anchor);
    lastParent = parent;
    hasAnchor = table != null;
    if (table != null) {
      int row = nodes.rowOf(anchor);
      for (int i = 0; i < 12; i++) {
        cells[i] = table.globals[i][row];
      }
      above.set(cells);
    }
  }

  /** Neither the sign of a zero nor a NaN that stays one is a move. */
  static boolean differs(float wanted, float stored) {
    return wanted != stored && !(Float.isNaN(wanted) && Float.isNaN(stored));
  }

  private boolean differs(float[][] global, int row) {
    // The translation is last, and the likeliest to differ.
    for (int i = 11; i >= 0; i--) {
      if (differs(cells[i], global[i][row])) {
        return true;
      }
    }
    return false;
  }
}
