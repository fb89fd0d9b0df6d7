package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Populated;
import dev.covey.ecs.Single;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The part of a query that does not depend on its data. Each kind of data has a subclass, so that
 * the JIT compiler sees one type at each of a user's calls and can remove what they allocate.
 *
 * @param <T> what is fetched for each entity
 */
public abstract class GeneratedQuery<T> implements Populated<T> {
  /** The matching rows. */
  protected final QueryRows rows;

  // By table. Threads may race to fill these, which is harmless: what is bound is immutable.
  private @Nullable Object[] bound = {};
  private @Nullable Object[] boundWhole = {};

  /** Fetches from these rows. */
  protected GeneratedQuery(QueryRows rows) {
    this.rows = rows;
  }

  /** Gathers, in an immutable object, what is needed to fetch from a table. */
  protected abstract Object bind(Table table);

  /**
   * What was bound for a living entity's table, if all its rows are known to match; else null. It
   * calls nothing, so the JIT compiler can hoist most of it out of a loop of look-ups.
   */
  protected final @Nullable Object boundIfWhole(long entity) {
    int table = rows.tableIdOf(entity);
    @Nullable Object[] whole = boundWhole;
    return table >= 0 && table < whole.length ? whole[table] : null;
  }

  /**
   * Files a column under the id of a matching entity's table, if all its rows match, and returns
   * the array, which may be a longer copy. Threads may race: what one loses is filed again.
   */
  protected final <C> C[] filedIfWhole(C[] byTable, long entity, C column) {
    if (boundIfWhole(entity) == null) {
      return byTable;
    }
    int table = rows.tableIdOf(entity);
    C[] filed = table < byTable.length ? byTable : Arrays.copyOf(byTable, 2 * table + 1);
    filed[table] = column;
    return filed;
  }

  /** What is bound for an entity's table; throws if it is dead or does not match. */
  protected final Object boundIfMatching(long entity) {
    return boundFor(rows.tableOf(entity));
  }

  /**
   * Tells the columns that a loop may write, before it starts on a run. A store to the column in
   * every iteration would keep the loop from being vectorised.
   */
  protected void noteWrites(Object bound) {}

  /** What is bound for the table of the run at a position, which a loop is about to visit. */
  protected final Object boundAt(int position) {
    Object found = boundFor(rows.tableAt(position));
    noteWrites(found);
    return found;
  }

  /** The entity in a row, as an object that is made once in its life. */
  protected final Entity keptEntity(Table table, int row) {
    return rows.keptEntities().at(table, row);
  }

  final Object boundFor(Table table) {
    @Nullable Object[] known = bound;
    Object found = table.id() < known.length ? known[table.id()] : null;
    return found != null ? found : bindOnce(table);
  }

  private synchronized Object bindOnce(Table table) {
    if (table.id() >= bound.length) {
      bound = Arrays.copyOf(bound, 2 * table.id() + 1);
      boundWhole = Arrays.copyOf(boundWhole, bound.length);
    }
    Object made = bind(table);
    bound[table.id()] = made;
    boundWhole[table.id()] = rows.matchesWhole(table) ? made : null;
    return made;
  }

  @Override
  public final boolean contains(Entity entity) {
    return boundIfWhole(entity.bits()) != null || rows.contains(entity.bits());
  }

  @Override
  public final int count() {
    rows.begin();
    int count = 0;
    for (long run = rows.nextRun(0, 0); run != QueryRows.END; ) {
      int position = (int) (run >>> 32);
      int end = rows.runEnd(position, (int) run);
      count += end - (int) run;
      run = rows.nextRun(position, end);
    }
    return count;
  }

  @Override
  public final boolean isEmpty() {
    rows.begin();
    return rows.nextRun(0, 0) == QueryRows.END;
  }

  @Override
  public final T single() {
    return get(onlyEntity());
  }

  @Override
  public final void forEachPair(BiConsumer<? super T, ? super T> action) {
    int earlier = 0;
    for (T second : this) {
      Iterator<T> firsts = iterator();
      for (int i = 0; i < earlier && firsts.hasNext(); i++) {
        action.accept(firsts.next(), second);
      }
      earlier++;
    }
  }

  @Override
  public final void forEachParallel(Consumer<? super T> action) {
    int version = rows.begin();
    rows.forEachRunParallel((table, from, to) -> {
      for (int row = from; row < to; row++) {
        action.accept(get(table.entity(row)));
        rows.checkVersion(version);
      }
    });
  }

  /** This query, for a system that is to be skipped while nothing matches. */
  public final Populated<T> asPopulated(SystemContext system) {
    system.skipUnless(() -> !isEmpty());
    return this;
  }

  /** The only match, for a system that is to be skipped while there are none or several. */
  public final Single<T> asSingle(SystemContext system) {
    system.skipUnless(() -> onlyRun() != QueryRows.END);
    return new Single<>() {
      @Override
      public T get() {
        return single();
      }

      @Override
      public Entity entity() {
        return onlyEntity();
      }
    };
  }

  private Entity onlyEntity() {
    long run = requireOnlyRun();
    return rows.tableAt((int) (run >>> 32)).entity((int) run);
  }

  final long requireOnlyRun() {
    long run = onlyRun();
    if (run == QueryRows.END) {
      throw new IllegalStateException(
          "The query for %s has %d matches, not one. Ask count() first, or take a Single parameter."
              .formatted(rows, count()));
    }
    return run;
  }

  /** The run of the only match, or {@link QueryRows#END} if there are none or several. */
  final long onlyRun() {
    rows.begin();
    long run = rows.nextRun(0, 0);
    boolean alone =
        run != QueryRows.END && rows.nextRun((int) (run >>> 32), (int) run + 1) == QueryRows.END;
    return alone ? run : QueryRows.END;
  }
}
