package dev.covey.ecs.internal.snapshot;

import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.SparseSet;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.reflect.TypeRegistry;
import java.util.Objects;
import java.util.function.Supplier;

/** The saved copy of a table or a sparse set. One that was never filled restores no rows. */
abstract class RowsImage {
  private final ColumnImage<?>[] columns;
  long[] entities = {};
  int size;

  private RowsImage(ColumnImage<?>... columns) {
    this.columns = columns;
  }

  static RowsImage of(Supplier<TypeRegistry> types, SnapshotRules rules, Archetype table) {
    ColumnImage<?>[] columns =
        table.stores().stream()
            .map(store -> imageOf(types, rules, store, table))
            .toArray(ColumnImage<?>[]::new);
    return new OfTable(table, columns);
  }

  static RowsImage of(
      Supplier<TypeRegistry> types, SnapshotRules rules, Store<?> sparse, Archetype anyTable) {
    return new OfSparseSet(
        Objects.requireNonNull(sparse.sparseSet()), imageOf(types, rules, sparse, anyTable));
  }

  private static <T> ColumnImage<T> imageOf(
      Supplier<TypeRegistry> types, SnapshotRules rules, Store<T> store, Archetype table) {
    return new ColumnImage<>(types, rules, store, store.column(table));
  }

  abstract int liveSize();

  abstract long[] liveEntities();

  abstract void restoreRows();

  /** The part of the hash that does not come from components. */
  abstract long hashRows(long[] ids, int rows);

  final void prepareCapture() {
    for (ColumnImage<?> column : columns) {
      column.prepareCapture(liveSize());
    }
  }

  void capture() {
    size = liveSize();
    if (size > entities.length) {
      entities = new long[Capacity.grow(entities.length, size)];
    }
    System.arraycopy(liveEntities(), 0, entities, 0, size);
    for (ColumnImage<?> column : columns) {
      column.capture(entities, size);
    }
  }

  final void prepareRestore() {
    for (ColumnImage<?> column : columns) {
      column.prepareRestore();
    }
  }

  final void restore(int now, long unclampedFor) {
    for (ColumnImage<?> column : columns) {
      column.restore(liveSize(), now, unclampedFor);
    }
    restoreRows();
  }

  final long hash(boolean live) {
    long sum = live ? hashRows(liveEntities(), liveSize()) : hashRows(entities, size);
    for (ColumnImage<?> column : columns) {
      sum += live ? column.hashLive(liveEntities(), liveSize()) : column.hashSaved(entities);
    }
    return sum;
  }

  private static final class OfTable extends RowsImage {
    private final Archetype table;

    OfTable(Archetype table, ColumnImage<?>[] columns) {
      super(columns);
      this.table = table;
    }

    @Override
    int liveSize() {
      return table.size();
    }

    @Override
    long[] liveEntities() {
      return table.entityArray();
    }

    @Override
    void restoreRows() {
      table.restoreRows(entities, size);
    }

    @Override
    long hashRows(long[] ids, int rows) {
      long sum = 0;
      for (int row = 0; row < rows; row++) {
        sum += StableHash.mix(0, ids[row]);
      }
      return sum;
    }
  }

  private static final class OfSparseSet extends RowsImage {
    private final SparseSet<?> set;
    private int[] index = {};

    OfSparseSet(SparseSet<?> set, ColumnImage<?> column) {
      super(column);
      this.set = set;
    }

    @Override
    int liveSize() {
      return set.size();
    }

    @Override
    long[] liveEntities() {
      return set.entityArray();
    }

    @Override
    void capture() {
      super.capture();
      int[] liveIndex = set.indexArray();
      if (index.length != liveIndex.length) {
        index = new int[liveIndex.length];
      }
      System.arraycopy(liveIndex, 0, index, 0, index.length);
    }

    @Override
    void restoreRows() {
      set.restoreRows(entities, size, index);
    }

    @Override
    long hashRows(long[] ids, int rows) {
      return 0;
    }
  }
}
