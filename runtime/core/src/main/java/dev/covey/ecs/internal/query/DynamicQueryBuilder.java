package dev.covey.ecs.internal.query;

import dev.covey.ecs.DynamicQuery;
import dev.covey.ecs.Filter;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.spi.QuerySpec;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Collects the terms of a dynamic query, or of one group of its filters. */
final class DynamicQueryBuilder implements DynamicQuery.Builder {
  private final Queries queries;
  private final ComponentIds ids;
  private final Set<Store<?>> reads = new LinkedHashSet<>();
  private final Set<Store<?>> writes = new LinkedHashSet<>();
  private final List<Filter> filters = new ArrayList<>();

  DynamicQueryBuilder(Queries queries, ComponentIds ids) {
    this.queries = queries;
    this.ids = ids;
  }

  @Override
  public DynamicQuery.Builder read(int component) {
    return optional(component).with(component);
  }

  @Override
  public DynamicQuery.Builder write(int component) {
    return optionalWrite(component).with(component);
  }

  @Override
  public DynamicQuery.Builder optional(int component) {
    reads.add(ids.store(component));
    return this;
  }

  @Override
  public DynamicQuery.Builder optionalWrite(int component) {
    queries.checkWritable(classOf(component));
    writes.add(ids.store(component));
    return optional(component);
  }

  @Override
  public DynamicQuery.Builder with(int component) {
    return filter(Filter.with(classOf(component)));
  }

  @Override
  public DynamicQuery.Builder without(int component) {
    return filter(Filter.without(classOf(component)));
  }

  @Override
  public DynamicQuery.Builder added(int component) {
    return filter(Filter.added(classOf(component)));
  }

  @Override
  public DynamicQuery.Builder changed(int component) {
    return filter(Filter.changed(classOf(component)));
  }

  @Override
  public DynamicQuery.Builder allow(int component) {
    return filter(Filter.allow(classOf(component)));
  }

  @Override
  public DynamicQuery.Builder filter(Filter filter) {
    filters.add(Objects.requireNonNull(filter, "filter"));
    return this;
  }

  @Override
  public DynamicQuery.Builder or(Consumer<DynamicQuery.Builder> group) {
    return filter(new FilterNode.Or(filtersOf(group)));
  }

  @Override
  public DynamicQuery.Builder and(Consumer<DynamicQuery.Builder> group) {
    return filter(new FilterNode.And(filtersOf(group)));
  }

  @Override
  public DynamicQuery build() {
    List<Filter> terms = new ArrayList<>(filters);
    reads.forEach(store -> terms.add(Filter.allow(store.type().javaClass())));
    DynamicRow.Data data = new DynamicRow.Data(ids, Set.copyOf(reads), Set.copyOf(writes));
    return queries.dynamic(
        new PlainQueryType<>(
            () -> {
              QuerySpec spec = new QuerySpec();
              terms.forEach(spec::filter);
              return spec;
            },
            (rows, table, row) -> new DynamicRow(data, rows, table, row)));
  }

  private List<Filter> filtersOf(Consumer<DynamicQuery.Builder> group) {
    DynamicQueryBuilder inner = new DynamicQueryBuilder(queries, ids);
    group.accept(inner);
    if (!inner.reads.isEmpty()) {
      throw new IllegalArgumentException(
          "A group holds only filters, but this one fetches "
              + inner.reads
              + ". Use with() in the group, and optional() outside it.");
    }
    return List.copyOf(inner.filters);
  }

  private Class<?> classOf(int component) {
    return ids.store(component).type().javaClass();
  }
}
