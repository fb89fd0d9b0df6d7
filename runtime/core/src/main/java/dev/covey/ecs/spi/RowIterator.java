package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Walks a query's rows. It never passes itself to another method, so that it need not be allocated.
 *
 * @param <T> what is fetched for each entity
 */
public abstract class RowIterator<T> implements Iterator<T> {
  private final GeneratedQuery<T> query;
  private final int version;
  private final boolean checksEachRow;
  private @Nullable Object bound;
  private int position;
  private int row;
  private int end;

  /** Starts before the first row. */
  protected RowIterator(GeneratedQuery<T> query) {
    this(query, true);
  }

  /** The same. Where nothing should change the structure, one check for each run is enough. */
  protected RowIterator(GeneratedQuery<T> query, boolean checksEachRow) {
    this.checksEachRow = checksEachRow;
    this.query = query;
    this.version = query.rows.begin();
  }

  @Override
  public final boolean hasNext() {
    if (row < end) {
      if (checksEachRow) {
        query.rows.checkVersion(version);
      }
      return true;
    }
    query.rows.checkVersion(version);
    long run = query.rows.nextRun(position, end);
    if (run == QueryRows.END) {
      return false;
    }
    position = (int) (run >>> 32);
    row = (int) run;
    bound = query.boundAt(position);
    end = query.rows.runEnd(position, row);
    return true;
  }

  /** Steps to the next row and returns it. */
  protected final int nextRow() {
    if (row >= end && !hasNext()) {
      throw new NoSuchElementException("The query has no more entities");
    }
    return row++;
  }

  /** The entity in a row, as an object that is made once in its life. */
  protected final Entity keptEntity(Table table, int at) {
    return query.keptEntity(table, at);
  }

  /** What the query made of the table of the row that {@link #nextRow} returned. */
  @SuppressWarnings("NullAway") // Set before any row is returned.
  protected final Object bound() {
    return bound;
  }
}
