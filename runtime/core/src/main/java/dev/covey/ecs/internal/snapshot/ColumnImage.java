package dev.covey.ecs.internal.snapshot;

import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.relationship.Relation;
import dev.covey.ecs.internal.relationship.SourceList;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ColumnLeaf;
import dev.covey.ecs.spi.Ticks;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The saved copy of one column. Each direction has a step that may fail and changes nothing, and
 * then one that cannot fail.
 */
final class ColumnImage<T> {
  private final Store<T> store;
  private final Column<T> live;
  private final Column<T> saved;
  private final ColumnLeaf[] references;
  private final ValuePolicy<T> policy;
  private final ListsImage lists = new ListsImage();

  /** Copies on their way, row by row; null where the value is shared. */
  private final List<@Nullable T> copies = new ArrayList<>();

  private int capacity;
  private int size;

  ColumnImage(Supplier<TypeRegistry> types, SnapshotRules rules, Store<T> store, Column<T> live) {
    this.store = store;
    this.live = live;
    this.saved = store.type().newColumn();
    this.references =
        live.leaves().stream()
            .filter(leaf -> leaf.encoding() == ColumnLeaf.Encoding.REFERENCE)
            .toArray(ColumnLeaf[]::new);
    TypeKey<T> key = TypeKey.of(store.type().javaClass());
    this.policy =
        new ValuePolicy<>(types, rules, key, references.length > 0 && !store.listsSources());
  }

  void prepareCapture(int rows) {
    makeCopies(live, rows);
  }

  void capture(long[] entities, int rows) {
    if (rows > capacity) {
      capacity = Capacity.grow(capacity, rows);
      saved.resize(capacity);
    }
    saved.copyRowsFrom(live, rows, size);
    size = rows;
    placeCopies(saved);
    if (holdsLists()) {
      captureLists(entities, rows);
    }
  }

  void prepareRestore() {
    makeCopies(saved, size);
  }

  void restore(int oldRows, int now, long unclampedFor) {
    live.copyRowsFrom(saved, size, oldRows);
    placeCopies(live);
    lists.restore();
    live.markAllChanged(size, now);
    if (unclampedFor > 0) {
      clampAddedTicks(now, unclampedFor);
    }
  }

  /** Makes up for the clamps that the saved ticks missed, over a time that may exceed 32 bits. */
  private void clampAddedTicks(int now, long elapsed) {
    int[] added = live.addedTicks();
    int capturedAt = now - (int) elapsed;
    for (int row = 0; row < size; row++) {
      long age = Integer.toUnsignedLong(capturedAt - added[row]) + elapsed;
      added[row] = now - (int) Math.min(age, Integer.toUnsignedLong(Ticks.MAX_AGE));
    }
  }

  long hashSaved(long[] entities) {
    return hash(saved, entities, size);
  }

  /** Only for an image that holds no capture, as it overwrites the saved lists. */
  long hashLive(long[] entities, int rows) {
    if (holdsLists()) {
      captureLists(entities, rows);
    }
    return hash(live, entities, rows);
  }

  /** A sum over the rows, so that neither their order nor that of tables matters. */
  private long hash(Column<T> column, long[] entities, int rows) {
    if (policy.isExcluded()) {
      return 0;
    }
    boolean whole = policy.hashesWhole();
    long sum = 0;
    for (int row = 0; row < rows; row++) {
      long value =
          holdsLists()
              ? lists.hash(row)
              : whole ? policy.hash(column.get(row)) : hashLeaves(column, row);
      sum += StableHash.mix(StableHash.mix(policy.nameHash(), entities[row]), value);
    }
    return sum;
  }

  private long hashLeaves(Column<T> column, int row) {
    List<ColumnLeaf> leaves = column.leaves();
    long hash = 0;
    for (int i = 0; i < leaves.size(); i++) {
      ColumnLeaf leaf = leaves.get(i);
      Object array = column.rowArrays()[leaf.array()];
      hash =
          StableHash.mix(
              hash, policy.hasher().ofElement(array, row * leaf.stride() + leaf.offset()));
    }
    return hash;
  }

  private boolean holdsLists() {
    return references.length > 0 && store.listsSources();
  }

  private void makeCopies(Column<T> source, int rows) {
    copies.clear();
    boolean hasCopier = policy.hasCopier() || store.copier() != null;
    if (references.length == 0
        || store.listsSources()
        || policy.isExcluded()
        || (policy.needsNoCopy() && !hasCopier)) {
      return;
    }
    for (int row = 0; row < rows; row++) {
      T copy = null;
      if (!isImmutable(source, row)) {
        copy = policy.copy(source.get(row), store.copier());
        store.check(copy);
      }
      copies.add(copy);
    }
  }

  private boolean isImmutable(Column<T> column, int row) {
    for (ColumnLeaf leaf : references) {
      Object[] values = (Object[]) column.rowArrays()[leaf.array()];
      if (!Immutables.isKnown(values[row * leaf.stride() + leaf.offset()])) {
        return false;
      }
    }
    return true;
  }

  private void placeCopies(Column<T> target) {
    for (int row = 0; row < copies.size(); row++) {
      T copy = copies.get(row);
      if (copy != null) {
        target.set(row, copy);
      }
    }
    copies.clear();
  }

  private void captureLists(long[] entities, int rows) {
    ColumnLeaf leaf = references[0];
    Object[] held = (Object[]) live.rowArrays()[leaf.array()];
    Relation<?, ?> relation = Objects.requireNonNull(Relation.of(store));
    lists.clear();
    for (int row = 0; row < rows; row++) {
      // Asking the relation would make a record for each row.
      lists.add(
          held[row * leaf.stride() + leaf.offset()] instanceof SourceList list
              ? list
              : relation.sources(entities[row]));
    }
  }
}
