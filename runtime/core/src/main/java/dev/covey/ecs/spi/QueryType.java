package dev.covey.ecs.spi;

/**
 * The companion of a kind of query data, with which a world makes queries outside any system.
 *
 * @param <T> what is fetched for each entity
 */
public abstract class QueryType<T> {
  /** Called by generated code. */
  protected QueryType() {}

  /** A new description of what the data reads, writes and requires. */
  public abstract QuerySpec spec();

  /** Makes a query that fetches from rows that match the {@link #spec}. */
  public abstract GeneratedQuery<T> newQuery(QueryRows rows);
}
