package dev.covey.ecs.internal.query;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.NoSuchComponentException;
import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.Archetypes;
import dev.covey.ecs.internal.storage.Entities;
import dev.covey.ecs.internal.storage.SparseSet;
import dev.covey.ecs.internal.storage.Stores;
import dev.covey.ecs.internal.storage.Structure;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.internal.thread.Workers;
import dev.covey.ecs.spi.ComponentStore;
import dev.covey.ecs.spi.KeptEntities;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.RowLoop;
import dev.covey.ecs.spi.Table;
import dev.covey.ecs.spi.Ticks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A query's cached matches. Each table is examined once, when the query first meets it.
 *
 * <p>A position counts the matched tables, or else the slots of a sparse set that the query
 * requires, when that set is much the shorter walk.
 */
@SuppressWarnings("ReferenceEquality") // ALL and NONE are markers.
final class QueryState implements QueryRows {
  /** A row reached through a sparse set costs about as much as this many scanned. */
  private static final int SPARSE_ROW_COST = 4;

  private final Stores stores;
  private final Entities entities;
  private final Archetypes archetypes;
  private final Structure structure;
  private final Filter filter;
  private final Ticks ticks;
  private final String owner;
  private final List<SparseSet<?>> requiredSets = new ArrayList<>();
  private final List<Archetype> matched = new ArrayList<>();
  private RowFilter[] filterByTable = {};

  // The body of a parallel loop may be the first to use a query after a table was made.
  private volatile int tablesSeen;
  private volatile int orderSeen = -1;
  private final Workers workers;
  private final KeptEntities keptEntities;
  private final Runnable beforeThreads;
  private final AtomicBoolean inParallelLoop = new AtomicBoolean();
  private @Nullable ParallelRows parallel;
  private @Nullable SparseSet<?> leadingSet;

  QueryState(
      WorldStorage storage,
      Workers workers,
      KeptEntities keptEntities,
      Filter filter,
      Ticks ticks,
      String owner,
      Runnable beforeThreads) {
    this.beforeThreads = beforeThreads;
    this.owner = owner;
    this.stores = storage.stores();
    this.entities = storage.entities();
    this.archetypes = storage.archetypes();
    this.structure = storage.structure();
    this.workers = workers;
    this.keptEntities = keptEntities;
    this.filter = filter;
    this.ticks = ticks;
    FilterNode.forEachTerm(filter, term -> stores.of(term.component()));
    FilterNode.forEachCertainTerm(
        filter,
        term -> {
          SparseSet<?> set = stores.of(term.component()).sparseSet();
          if (set != null && term.kind() != FilterNode.Kind.WITHOUT) {
            requiredSets.add(set);
          }
        });
  }

  @Override
  public <T> ComponentStore<T> store(Class<T> component) {
    return stores.of(component);
  }

  @Override
  public Ticks ticks() {
    return ticks;
  }

  @Override
  public void forEachRun(RowLoop loop) {
    begin();
    for (long run = nextRun(0, 0); run != END; ) {
      int position = (int) (run >>> 32);
      int end = runEnd(position, (int) run);
      loop.loop(tableAt(position), (int) run, end);
      run = nextRun(position, end);
    }
  }

  @Override
  public void forEachRunParallel(RowLoop loop) {
    if (!inParallelLoop.compareAndSet(false, true)) {
      forEachRun(loop);
      return;
    }
    try {
      if (parallel == null) {
        parallel = new ParallelRows(this, workers);
      }
      beforeThreads.run();
      parallel.run(loop);
    } finally {
      inParallelLoop.set(false);
    }
  }

  @Override
  public RuntimeException failure(Table table, int row, Exception cause) {
    return new RowFailure(table.entity(row), cause);
  }

  @Override
  public int version() {
    return structure.version();
  }

  @Override
  public int begin() {
    checkOwnerRuns();
    if (orderSeen != archetypes.orderVersion()) {
      matchNewTables();
    }
    if (!requiredSets.isEmpty()) {
      chooseLeadingSet();
    }
    return structure.version();
  }

  @Override
  public void checkVersion(int version) {
    if (version != structure.version()) {
      throw changedWhileIterating();
    }
  }

  @Override
  public long nextRun(int position, int row) {
    if (leadingSet != null) {
      for (int slot = row == 0 ? position : position + 1; slot < leadingSet.size(); slot++) {
        long entity = leadingSet.entityAt(slot);
        if (filterByTable[entities.table(entity)].test(entities.row(entity))) {
          return (long) slot << 32 | entities.row(entity);
        }
      }
      return END;
    }
    for (int at = position, from = row; at < matched.size(); at++, from = 0) {
      Archetype table = matched.get(at);
      RowFilter rows = filterByTable[table.id()];
      if (from < table.size() && rows.mayPass()) {
        int first = rows.nextPassing(from, table.size());
        if (first < table.size()) {
          return (long) at << 32 | first;
        }
      }
    }
    return END;
  }

  @Override
  public Archetype tableAt(int position) {
    return leadingSet != null
        ? archetypes.get(entities.table(leadingSet.entityAt(position)))
        : matched.get(position);
  }

  @Override
  public int runEnd(int position, int row) {
    if (leadingSet != null) {
      return row + 1;
    }
    Archetype table = matched.get(position);
    return filterByTable[table.id()].nextFailing(row + 1, table.size());
  }

  @Override
  public boolean contains(long entity) {

    int table = entities.table(entity);
    return table >= 0 && passes(table, entity);
  }

  @Override
  public Table tableOf(long entity) {
    int table = entities.requireTable(entity);
    if (!passes(table, entity)) {
      throw mismatch(entity);
    }
    return archetypes.get(table);
  }

  @Override
  public int tableIdOf(long entity) {
    return ticks.isFinished() ? -1 : entities.table(entity);
  }

  @Override
  public boolean matchesWhole(Table table) {
    return filterByTable[table.id()] == RowFilter.ALL;
  }

  @Override
  public int rowOf(long entity) {
    return entities.row(entity);
  }

  @Override
  public KeptEntities keptEntities() {
    return keptEntities;
  }

  @Override
  public String toString() {
    return filter.toString();
  }

  private void checkOwnerRuns() {
    if (ticks.isFinished()) {
      throw usedElsewhere();
    }
  }

  private IllegalStateException usedElsewhere() {
    return new IllegalStateException(
        "The query for "
            + filter
            + " belongs to system "
            + owner
            + ", which is not running. It cannot serve another system or world: take a Query"
            + " parameter there, or use world.query().");
  }

  private boolean passes(int table, long entity) {
    checkOwnerRuns();
    if (table >= tablesSeen) {
      matchNewTables();
    }
    RowFilter rows = filterByTable[table];
    return rows == RowFilter.ALL || rows.test(entities.row(entity));
  }

  private synchronized void matchNewTables() {
    int count = archetypes.count();
    if (filterByTable.length < count) {
      filterByTable = Arrays.copyOf(filterByTable, Capacity.grow(tablesSeen, count));
    }
    for (int id = tablesSeen; id < count; id++) {
      Archetype table = archetypes.get(id);
      filterByTable[id] = RowFilters.of(filter, table, stores, ticks);

      if (filterByTable[id] != RowFilter.NONE) {
        matched.add(table);
      }
    }
    tablesSeen = count;
    // Tables are nearly always in order already, and this sort makes no garbage.
    for (int i = 1; i < matched.size(); i++) {
      for (int at = i; at > 0 && matched.get(at - 1).rank() > matched.get(at).rank(); at--) {
        Collections.swap(matched, at - 1, at);
      }
    }
    orderSeen = archetypes.orderVersion();
  }

  private void chooseLeadingSet() {
    long cheapest = 0;
    for (int i = 0; i < matched.size(); i++) {
      cheapest += matched.get(i).size();
    }
    SparseSet<?> best = null;
    for (int i = 0; i < requiredSets.size(); i++) {
      long cost = (long) requiredSets.get(i).size() * SPARSE_ROW_COST;
      if (cost < cheapest) {
        cheapest = cost;
        best = requiredSets.get(i);
      }
    }
    leadingSet = best;
  }

  private NoSuchComponentException mismatch(long entity) {
    return new NoSuchComponentException(
        "Entity "
            + Entity.fromBits(entity)
            + " does not match the query for "
            + filter
            + ". Ask contains() first.");
  }

  private ConcurrentModificationException changedWhileIterating() {
    return new ConcurrentModificationException(
        "Entities or components came or went during a loop over the query for "
            + filter
            + ". Queue such changes with Commands, or collect the entities first.");
  }
}
