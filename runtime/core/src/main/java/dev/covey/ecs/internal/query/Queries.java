package dev.covey.ecs.internal.query;

import dev.covey.ecs.DynamicQuery;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Query;
import dev.covey.ecs.internal.door.HiddenEntities;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.internal.thread.Workers;
import dev.covey.ecs.spi.KeptEntities;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.QuerySpec;
import dev.covey.ecs.spi.QueryType;
import dev.covey.ecs.spi.Ticks;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;

/** Makes a world's queries, for systems and for use outside them. */
public final class Queries {
  private final WorldStorage storage;
  private final Workers workers;
  private final ComponentIds ids;
  private final KeptEntities keptEntities = new KeptEntities();
  private final Set<WorldQuery<?>> worldQueries = Collections.newSetFromMap(new WeakHashMap<>());

  public Queries(WorldStorage storage, Workers workers) {
    this.storage = storage;
    this.workers = workers;
    this.ids = new ComponentIds(storage.stores());
  }

  public <T> Query<T> query(TypeKey<T> data, Filter... filters) {
    QueryType<T> type = QueryTypes.of(data, storage.stores());
    return track(
        new WorldQuery<>(
            this, storage.clock(), checkedFilter(narrowed(type.spec(), filters)), type));
  }

  /** A query over the rows that a system is given. */
  public <T> Query<T> query(
      TypeKey<T> data, Filter[] filters, Function<QuerySpec, QueryRows> rows) {
    QueryType<T> type = QueryTypes.of(data, storage.stores());
    return type.newQuery(rows.apply(narrowed(type.spec(), filters)));
  }

  public DynamicQuery.Builder builder() {
    return new DynamicQueryBuilder(this, ids);
  }

  public int componentId(Class<?> component) {
    return ids.of(component);
  }

  DynamicQuery dynamic(QueryType<DynamicQuery.Row> type) {
    return track(new WorldQuery.Dynamic(this, storage.clock(), checkedFilter(type.spec()), type));
  }

  /**
   * The rows that pass a {@linkplain #checkedFilter checked} filter, as {@code owner} sees them.
   */
  public QueryRows rows(Filter filter, Ticks ticks, String owner, Runnable beforeThreads) {
    return new QueryState(storage, workers, keptEntities, filter, ticks, owner, beforeThreads);
  }

  QueryRows rowsOutsideSystems(Filter filter, Ticks ticks) {
    return rows(filter, ticks, "outside systems", () -> {});
  }

  /** The rows that pass these filters, for one use. */
  public QueryRows fresh(Filter... filters) {
    QuerySpec spec = narrowed(new QuerySpec(), filters);
    Ticks ticks = new Ticks();
    ticks.start(storage.tick());
    return rowsOutsideSystems(checkedFilter(spec), ticks);
  }

  public void clampTicks(int now) {
    worldQueries.forEach(query -> query.clampTicks(now));
  }

  private static QuerySpec narrowed(QuerySpec spec, Filter[] filters) {
    List.of(filters).forEach(spec::filter);
    return spec;
  }

  private <Q extends WorldQuery<?>> Q track(Q query) {
    worldQueries.add(query);
    return query;
  }

  /** The spec's filter, which also hides the disabled entities that the spec does not ask about. */
  public Filter checkedFilter(QuerySpec spec) {
    spec.writes().forEach(this::checkWritable);
    Filter filter = spec.filter();
    List<Filter> parts =
        new ArrayList<>(filter instanceof FilterNode.And and ? and.parts() : List.of(filter));
    if (parts.remove(HiddenEntities.INCLUDED)) {
      return new FilterNode.And(parts.stream().distinct().toList());
    }
    Set<Class<?>> revealed = new HashSet<>(spec.reads());
    revealed.addAll(spec.writes());
    FilterNode.forEachTerm(
        filter,
        term -> {
          if (term.kind() != FilterNode.Kind.WITHOUT) {
            revealed.add(term.component());
          }
        });
    for (Store<?> store : storage.stores().disabling()) {
      if (!revealed.contains(store.type().javaClass())) {
        parts.add(Filter.without(store.type().javaClass()));
      }
    }
    return new FilterNode.And(parts.stream().distinct().toList());
  }

  void checkWritable(Class<?> component) {
    Store<?> store = storage.stores().of(component);
    if (store.type().isImmutable()) {
      throw new IllegalArgumentException(
          store + " is immutable, so no query can write it. Read it, and insert a new value.");
    }
  }
}
