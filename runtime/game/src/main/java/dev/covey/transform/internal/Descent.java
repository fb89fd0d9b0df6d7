package dev.covey.transform.internal;

import dev.covey.ecs.Entity;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.RowLoop;
import java.util.List;

/** Marks every entity below a stale one stale too. */
final class Descent {
  private final Nodes nodes;
  private final QueryRows allChildren;
  private final LongStack pending = new LongStack();
  private final RowLoop count = (table, from, to) -> countChildren(to - from);
  private int freshChildren;

  Descent(Nodes nodes, QueryRows allChildren) {
    this.nodes = nodes;
    this.allChildren = allChildren;
  }

  void spreadStaleness() {
    if (everyChildIsStale()) {
      return;
    }
    List<NodeTable> tables = nodes.met();
    for (int i = 0; i < tables.size(); i++) {
      NodeTable table = tables.get(i);
      if (table.hasChildren()) {
        for (int row = table.stale.nextSetBit(0); row >= 0; row = table.stale.nextSetBit(row + 1)) {
          pushChildren(table, row);
        }
      }
    }
    while (!pending.isEmpty()) {
      long entity = pending.pop();
      NodeTable table = nodes.tableOf(entity);
      int row = table == null ? 0 : nodes.rowOf(entity);
      if (table != null && !table.stale.get(row)) {
        table.stale.set(row);
        if (table.hasChildren()) {
          pushChildren(table, row);
        }
      }
    }
  }

  /** Counting is far cheaper than reading the lists of children, which lie all over the heap. */
  private boolean everyChildIsStale() {
    freshChildren = 0;
    allChildren.forEachRun(count);
    List<NodeTable> tables = nodes.met();
    for (int i = 0; i < tables.size(); i++) {
      if (tables.get(i).hasParents()) {
        freshChildren -= tables.get(i).stale.cardinality();
      }
    }
    return freshChildren == 0;
  }

  private void countChildren(int rows) {
    freshChildren += rows;
  }

  private void pushChildren(NodeTable table, int row) {
    List<Entity> children = table.children(row);
    for (int i = 0; i < children.size(); i++) {
      pending.push(children.get(i).bits());
    }
  }
}
