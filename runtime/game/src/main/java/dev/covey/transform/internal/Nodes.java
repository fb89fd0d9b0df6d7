package dev.covey.transform.internal;

import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the table and row of an entity, given as its bits. */
final class Nodes {
  /** Stands for the world where the bits of an ancestor are expected. No entity has these. */
  static final long WORLD = -1;

  private final QueryRows all;
  private @Nullable NodeTable[] tables = {};
  private final List<NodeTable> met = new ArrayList<>();

  Nodes(QueryRows all) {
    this.all = all;
  }

  void beginRun() {
    for (int i = 0; i < met.size(); i++) {
      met.get(i).isMet = false;
      met.get(i).stale.clear();
    }
    met.clear();
  }

  /** The tables that this run has looked at so far. No other has a stale row. */
  List<NodeTable> met() {
    return met;
  }

  /** The table of an entity; null if it is dead, or hidden from the system. */
  @Nullable NodeTable tableOf(long entity) {
    int id = all.tableIdOf(entity);
    NodeTable known = id >= 0 && id < tables.length ? tables[id] : null;
    return known != null && known.isWhole && known.isMet ? known : lookUp(entity);
  }

  /** The row of a living entity. */
  int rowOf(long entity) {
    return all.rowOf(entity);
  }

  private @Nullable NodeTable lookUp(long entity) {
    if (!all.contains(entity)) {
      return null;
    }
    Table table = all.tableOf(entity);
    if (table.id() >= tables.length) {
      tables = Arrays.copyOf(tables, 2 * table.id() + 1);
    }
    NodeTable found = tables[table.id()];
    if (found == null) {
      found = new NodeTable(all, table, all.rowOf(entity));
      tables[table.id()] = found;
    }
    if (!found.isMet) {
      found.isMet = true;
      found.fetchArrays();
      met.add(found);
    }
    return found;
  }
}
