package dev.covey.ecs.internal.query;

import dev.covey.ecs.Entity;
import dev.covey.ecs.spi.GeneratedQuery;
import dev.covey.ecs.spi.QueryRows;
import dev.covey.ecs.spi.QuerySpec;
import dev.covey.ecs.spi.QueryType;
import dev.covey.ecs.spi.RowIterator;
import dev.covey.ecs.spi.Table;
import java.util.Iterator;
import java.util.function.Supplier;

/** Query data of one term, for which no query class was generated. */
final class PlainQueryType<T> extends QueryType<T> {
  /** Fetches one row's data. */
  interface Fetch<T> {
    T fetch(QueryRows rows, Table table, int row);
  }

  private final Supplier<QuerySpec> spec;
  private final Fetch<T> fetch;

  PlainQueryType(Supplier<QuerySpec> spec, Fetch<T> fetch) {
    this.spec = spec;
    this.fetch = fetch;
  }

  @Override
  public QuerySpec spec() {
    return spec.get();
  }

  @Override
  public GeneratedQuery<T> newQuery(QueryRows source) {
    return new GeneratedQuery<>(source) {
      @Override
      protected Object bind(Table table) {
        return table;
      }

      @Override
      public T get(Entity entity) {
        return fetch.fetch(rows, rows.tableOf(entity.bits()), rows.rowOf(entity.bits()));
      }

      @Override
      public Iterator<T> iterator() {
        return new RowIterator<>(this) {
          @Override
          public T next() {
            int row = nextRow();
            return fetch.fetch(rows, (Table) bound(), row);
          }
        };
      }
    };
  }
}
