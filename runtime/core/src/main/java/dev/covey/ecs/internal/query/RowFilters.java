package dev.covey.ecs.internal.query;

import dev.covey.ecs.Filter;
import dev.covey.ecs.internal.query.FilterNode.Kind;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.Stores;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.Ticks;
import java.util.List;

/** Works a filter out for one table, leaving only what differs from row to row. */
final class RowFilters {
  private RowFilters() {}

  @SuppressWarnings("ReferenceEquality") // ALL and NONE are markers.
  static RowFilter of(Filter filter, Archetype table, Stores stores, Ticks ticks) {
    if (filter instanceof FilterNode.Term term) {
      return ofTerm(term.kind(), stores.of(term.component()), table, ticks);
    }
    boolean needsAll = filter instanceof FilterNode.And;
    List<Filter> parts =
        needsAll ? ((FilterNode.And) filter).parts() : ((FilterNode.Or) filter).parts();
    RowFilter neutral = needsAll ? RowFilter.ALL : RowFilter.NONE;
    RowFilter decisive = needsAll ? RowFilter.NONE : RowFilter.ALL;
    RowFilter result = neutral;
    for (Filter part : parts) {
      RowFilter next = of(part, table, stores, ticks);
      if (next == decisive) {
        return decisive;
      }
      if (result == neutral) {
        result = next;
      } else if (next != neutral) {
        result = needsAll ? new Both(result, next) : new Either(result, next);
      }
    }
    return result;
  }

  private static RowFilter ofTerm(Kind kind, Store<?> store, Archetype table, Ticks ticks) {
    if (kind == Kind.ALLOW) {
      return RowFilter.ALL;
    }
    boolean byPresence = kind == Kind.WITH || kind == Kind.WITHOUT;
    if (store.sparseSet() != null) {
      return byPresence
          ? new InSparseSet(store, table, kind == Kind.WITH)
          : new NewInSparseSet(store, table, kind == Kind.ADDED, ticks);
    }
    if (table.has(store.id()) == (kind == Kind.WITHOUT)) {
      return RowFilter.NONE;
    }
    return byPresence ? RowFilter.ALL : new NewTick(store.column(table), kind == Kind.ADDED, ticks);
  }

  private static final class NewTick extends RowFilter {
    private final Column<?> column;
    private final boolean added;
    private final Ticks ticks;

    NewTick(Column<?> column, boolean added, Ticks ticks) {
      this.column = column;
      this.added = added;
      this.ticks = ticks;
    }

    @Override
    boolean test(int row) {
      return row < swept() || ticks.isNew(rowTicks()[row]);
    }

    @Override
    boolean mayPass() {
      return ticks.isNew(added ? column.lastAdded() : column.lastChanged());
    }

    @Override
    int nextPassing(int from, int to) {
      if (from < swept()) {
        return from;
      }
      int[] rowTicks = rowTicks();
      for (int row = from; row < to; row++) {
        if (ticks.isNew(rowTicks[row])) {
          return row;
        }
      }
      return to;
    }

    @Override
    int nextFailing(int from, int to) {
      int[] rowTicks = rowTicks();
      for (int row = Math.max(from, swept()); row < to; row++) {
        if (!ticks.isNew(rowTicks[row])) {
          return row;
        }
      }
      return to;
    }

    private int swept() {
      return added ? 0 : column.sweptRows(ticks);
    }

    private int[] rowTicks() {
      return added ? column.addedTicks() : column.changedTicks();
    }
  }

  private static final class InSparseSet extends RowFilter {
    private final Store<?> store;
    private final Archetype table;
    private final boolean wanted;

    InSparseSet(Store<?> store, Archetype table, boolean wanted) {
      this.store = store;
      this.table = table;
      this.wanted = wanted;
    }

    @Override
    boolean test(int row) {
      return (store.slot(table, row) >= 0) == wanted;
    }
  }

  private static final class NewInSparseSet extends RowFilter {
    private final Store<?> store;
    private final Archetype table;
    private final NewTick bySlot;

    NewInSparseSet(Store<?> store, Archetype table, boolean added, Ticks ticks) {
      this.store = store;
      this.table = table;
      this.bySlot = new NewTick(store.column(table), added, ticks);
    }

    @Override
    boolean test(int row) {
      int slot = store.slot(table, row);
      return slot >= 0 && bySlot.test(slot);
    }

    @Override
    boolean mayPass() {
      return bySlot.mayPass();
    }
  }

  private static final class Both extends RowFilter {
    private final RowFilter first;
    private final RowFilter second;

    Both(RowFilter first, RowFilter second) {
      this.first = first;
      this.second = second;
    }

    @Override
    boolean test(int row) {
      return first.test(row) && second.test(row);
    }

    @Override
    boolean mayPass() {
      return first.mayPass() && second.mayPass();
    }

    @Override
    int nextPassing(int from, int to) {
      int row = first.nextPassing(from, to);
      while (row < to && !second.test(row)) {
        row = first.nextPassing(second.nextPassing(row, to), to);
      }
      return row;
    }
  }

  private static final class Either extends RowFilter {
    private final RowFilter first;
    private final RowFilter second;

    Either(RowFilter first, RowFilter second) {
      this.first = first;
      this.second = second;
    }

    @Override
    boolean test(int row) {
      return first.test(row) || second.test(row);
    }

    @Override
    boolean mayPass() {
      return first.mayPass() || second.mayPass();
    }
  }
}
