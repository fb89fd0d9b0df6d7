package dev.covey.transform.internal;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Children;
import dev.covey.ecs.Entity;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ComponentStore;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.Table;
import dev.covey.transform.GlobalTransform;
import dev.covey.transform.Transform;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The arrays of one table that the propagation reads and writes. */
final class NodeTable {
  /** Whether the system sees every row, so that it need not ask for each. */
  final boolean isWhole;

  /** Whether this run has met the table. */
  boolean isMet;

  /** The fields of {@code Transform}, in the order of their declaration. */
  final float[][] locals = new float[10][];

  /** The cells of {@code GlobalTransform}, column by column. */
  final float[][] globals = new float[12][];

  /** The rows that this run has yet to place. */
  final BitSet stale = new BitSet();

  private final @Nullable Column<Transform> localColumn;
  private final @Nullable Column<GlobalTransform> globalColumn;
  private final @Nullable Column<ChildOf> parentColumn;
  private final @Nullable Column<Children> childrenColumn;
  private long[] parents = {};
  private Object[] children = {};

  /** Looks at a table, of which this is a row. */
  NodeTable(QueryRows rows, Table table, int row) {
    isWhole = rows.matchesWhole(table);
    localColumn = column(rows.store(Transform.class), table, row);
    globalColumn = column(rows.store(GlobalTransform.class), table, row);
    parentColumn = column(rows.store(ChildOf.class), table, row);
    childrenColumn = column(rows.store(Children.class), table, row);
  }

  /** Whether its entities have both transforms. */
  boolean hasPlaces() {
    return localColumn != null && globalColumn != null;
  }

  boolean hasParents() {
    return parentColumn != null;
  }

  boolean hasChildren() {
    return childrenColumn != null;
  }

  long parent(int row) {
    return parentColumn == null ? Nodes.WORLD : parents[row];
  }

  @SuppressWarnings("unchecked") // It is the one field of Children.
  List<Entity> children(int row) {
    return (List<Entity>) children[row];
  }

  void markMoved(int row, int tick) {
    Objects.requireNonNull(globalColumn).markChanged(row, tick);
  }

  void markMoved(int from, int to, int tick) {
    Objects.requireNonNull(globalColumn).markChanged(from, to, tick);
  }

  /** Each run must call this, because a table that grows gets new arrays. */
  void fetchArrays() {
    if (localColumn != null && globalColumn != null) {
      fetch(localColumn, locals);
      fetch(globalColumn, globals);
    }
    if (parentColumn != null) {
      parents = (long[]) parentColumn.rowArrays()[0];
    }
    if (childrenColumn != null) {
      children = (Object[]) childrenColumn.rowArrays()[0];
    }
  }

  private static void fetch(Column<?> column, float[][] fields) {
    Object[] arrays = column.rowArrays();
    for (int i = 0; i < fields.length; i++) {
      fields[i] = (float[]) arrays[i];
    }
  }

  private static <T> @Nullable Column<T> column(ComponentStore<T> store, Table table, int row) {
    return store.slot(table, row) < 0 ? null : store.column(table);
  }
}
