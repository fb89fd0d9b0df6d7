package dev.covey.transform.internal;

import java.util.Arrays;

/** Finds what an entity's children are relative to: the nearest one from it up with a transform. */
final class Anchors {
  private final Nodes nodes;
  private final LongStack path = new LongStack();
  private long run;

  // By index, for entities without a transform, so that no chain of them is climbed twice.
  private long[] knownIn = {};
  private long[] anchors = {};

  Anchors(Nodes nodes) {
    this.nodes = nodes;
  }

  void beginRun() {
    run++;
  }

  /** The anchor for the children of {@code parent}, which may be {@link Nodes#WORLD}. */
  long below(long parent) {
    long anchor = parent;
    while (anchor != Nodes.WORLD) {
      NodeTable table = nodes.tableOf(anchor);
      int index = (int) anchor;
      if (table == null) {
        anchor = Nodes.WORLD;
      } else if (table.hasPlaces()) {
        break;
      } else if (index < knownIn.length && knownIn[index] == run) {
        anchor = anchors[index];
      } else {
        path.push(anchor);
        anchor = table.parent(nodes.rowOf(anchor));
      }
    }
    while (!path.isEmpty()) {
      remember((int) path.pop(), anchor);
    }
    return anchor;
  }

  private void remember(int index, long anchor) {
    if (index >= anchors.length) {
      int length = Math.max(index + 1, 2 * anchors.length);
      knownIn = Arrays.copyOf(knownIn, length);
      anchors = Arrays.copyOf(anchors, length);
    }
    knownIn[index] = run;
    anchors[index] = anchor;
  }
}
