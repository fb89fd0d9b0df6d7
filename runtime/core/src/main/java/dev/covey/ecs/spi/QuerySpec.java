package dev.covey.ecs.spi;

import dev.covey.ecs.Filter;
import java.util.ArrayList;
import java.util.List;

/** What a query reads and writes, and which entities it keeps. */
public final class QuerySpec {
  private final List<Class<?>> reads = new ArrayList<>();
  private final List<Class<?>> writes = new ArrayList<>();
  private final List<Filter> filters = new ArrayList<>();

  /** Starts with every entity and no data. */
  public QuerySpec() {}

  /** Reads a component, which the entities must have. */
  public QuerySpec read(Class<?> component) {
    reads.add(component);
    return filter(Filter.with(component));
  }

  /** Writes a component, which the entities must have. */
  public QuerySpec write(Class<?> component) {
    writes.add(component);
    return filter(Filter.with(component));
  }

  /** Keeps only the entities that pass. */
  public QuerySpec filter(Filter filter) {
    filters.add(filter);
    return this;
  }

  /** The components read. */
  public List<Class<?>> reads() {
    return reads;
  }

  /** The components written. */
  public List<Class<?>> writes() {
    return writes;
  }

  /** All that an entity must pass. */
  public Filter filter() {
    return Filter.and(filters.toArray(new Filter[0]));
  }

  /** Reads a component of those entities that have it. */
  public QuerySpec readOptional(Class<?> component) {
    reads.add(component);
    return mention(component);
  }

  /** Writes a component of those entities that have it. */
  public QuerySpec writeOptional(Class<?> component) {
    writes.add(component);
    return mention(component);
  }

  /** Asks only whether entities have a component, and so sees those that it would hide. */
  public QuerySpec mention(Class<?> component) {
    return filter(Filter.allow(component));
  }
}
