package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Single;

/**
 * Finds the only match once for each run of a system. What is left for a subclass's {@code get} is
 * so little that the JIT compiler inlines it, and removes what it returns.
 *
 * @param <T> what is fetched
 */
@SuppressWarnings("NullAway.Init") // The system runs only after find has succeeded.
public abstract class GeneratedSingle<T> implements Single<T> {
  private final GeneratedQuery<T> query;
  private final Ticks ticks;
  private Object bound;
  private Table table;
  private int row;
  private int version;

  /** Has the system skipped while the query has no match, or several. */
  protected GeneratedSingle(GeneratedQuery<T> query, SystemContext system) {
    this.query = query;
    this.ticks = query.rows.ticks();
    this.version = query.rows.version() - 1;
    system.skipUnless(this::find);
  }

  /** The row of the match. Call it before {@link #bound}. */
  protected final int row() {
    if (ticks.isFinished() || version != query.rows.version()) {
      moveTo(query.requireOnlyRun());
    }
    return row;
  }

  /** What the query made of the table of the match. */
  protected final Object bound() {
    return bound;
  }

  @Override
  public final Entity entity() {
    int at = row();
    return query.rows.keptEntities().at(table, at);
  }

  private boolean find() {
    long run = query.onlyRun();
    if (run != QueryRows.END) {
      moveTo(run);
    }
    return run != QueryRows.END;
  }

  private void moveTo(long run) {
    table = query.rows.tableAt((int) (run >>> 32));
    bound = query.boundFor(table);
    row = (int) run;
    version = query.rows.version();
  }
}
