package dev.covey.transform.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Places each stale row after its parent. Consecutive rows whose parents are all placed go as a
 * block, and the others one by one.
 */
final class PlacingOrder {
  /** Fewer rows than this are quicker one by one. */
  private static final int SMALLEST_BLOCK = 16;

  private final Nodes nodes;
  private final Anchors anchors;
  private final Placer placer;
  private final LongStack path = new LongStack();
  private @Nullable BlockPlacer blockPlacer;
  private int now;

  PlacingOrder(Nodes nodes) {
    this.nodes = nodes;
    this.anchors = new Anchors(nodes);
    this.placer = new Placer(nodes, anchors);
  }

  void placeStaleRows(int tick) {
    now = tick;
    anchors.beginRun();
    placer.beginRun(tick);
    List<NodeTable> tables = nodes.met();
    // Any order is right. Roots, then inner nodes, then leaves gives the longest blocks.
    for (int level = 0; level < 3; level++) {
      for (int i = 0; i < tables.size(); i++) {
        NodeTable table = tables.get(i);
        if (level == (!table.hasParents() ? 0 : table.hasChildren() ? 1 : 2)) {
          placeTable(table);
        }
      }
    }
  }

  private void placeTable(NodeTable table) {
    BitSet stale = table.stale;
    for (int row = stale.nextSetBit(0); row >= 0; row = stale.nextSetBit(row)) {
      int end = stale.nextClearBit(row);
      while (row < end) {
        row += placeSome(table, row, Math.min(end - row, BlockPlacer.CAPACITY));
      }
    }
  }

  /** Places at least one of these rows, from the first on, and returns how many. */
  private int placeSome(NodeTable table, int from, int most) {
    int count = most;
    if (most >= SMALLEST_BLOCK && table.hasPlaces()) {
      if (blockPlacer == null) {
        blockPlacer = new BlockPlacer();
      }
      count = table.hasParents() ? findAnchors(table, from, most, blockPlacer) : most;
      if (count >= SMALLEST_BLOCK) {
        blockPlacer.place(table, from, count, now);
        table.stale.clear(from, from + count);
        return count;
      }
      // Where one block was short the next are too, so do not search again at once.
      count = SMALLEST_BLOCK;
    }
    for (int row = from; row < from + count; row++) {
      if (table.stale.get(row)) {
        placeWithAncestors(table, row);
      }
    }
    return count;
  }

  /** Gives the block the anchors of the rows that are ready, and returns how many are. */
  private int findAnchors(NodeTable table, int from, int most, BlockPlacer block) {
    long lastParent = Nodes.WORLD;
    NodeTable above = null;
    int aboveRow = 0;
    block.clearAnchors();
    for (int i = 0; i < most; i++) {
      if (!table.stale.get(from + i)) {
        return i;
      }
      long parent = table.parent(from + i);
      if (parent != lastParent) {
        lastParent = parent;
        above = nodes.tableOf(parent);
        if (above != null) {
          aboveRow = nodes.rowOf(parent);
          if (above.stale.get(aboveRow)) {
            return i;
          }
          if (!above.hasPlaces()) {
            long anchor = anchors.below(parent);
            above = anchor == Nodes.WORLD ? null : nodes.tableOf(anchor);
            aboveRow = above == null ? 0 : nodes.rowOf(anchor);
          }
        }
      }
      block.addAnchor(above, aboveRow);
    }
    return most;
  }

  private void placeWithAncestors(NodeTable table, int row) {
    long ancestor = table.parent(row);
    while (ancestor != Nodes.WORLD) {
      NodeTable above = nodes.tableOf(ancestor);
      if (above == null || !above.stale.get(nodes.rowOf(ancestor))) {
        break;
      }
      path.push(ancestor);
      ancestor = above.parent(nodes.rowOf(ancestor));
    }
    while (!path.isEmpty()) {
      long next = path.pop();
      placeOne(Objects.requireNonNull(nodes.tableOf(next)), nodes.rowOf(next));
    }
    placeOne(table, row);
  }

  private void placeOne(NodeTable table, int row) {
    if (table.hasPlaces()) {
      placer.place(table, row, table.parent(row));
    }
    table.stale.clear(row);
  }
}
