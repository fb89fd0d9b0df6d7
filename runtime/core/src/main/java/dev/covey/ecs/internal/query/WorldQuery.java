package dev.covey.ecs.internal.query;

import dev.covey.ecs.DynamicQuery;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Query;
import dev.covey.ecs.internal.WorldClock;
import dev.covey.ecs.spi.QueryType;
import dev.covey.ecs.spi.Ticks;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A query outside any system. Each loop sees as new what changed since the previous one began, and
 * look-ups see what the next loop would.
 */
class WorldQuery<T> implements Query<T> {
  static final class Dynamic extends WorldQuery<DynamicQuery.Row> implements DynamicQuery {
    Dynamic(Queries queries, WorldClock clock, Filter filter, QueryType<DynamicQuery.Row> type) {
      super(queries, clock, filter, type);
    }
  }

  /** The query with a span of time of its own, which a nested loop therefore leaves alone. */
  private final class Pass {
    final Ticks ticks = new Ticks();
    final Query<T> query = type.newQuery(queries.rowsOutsideSystems(filter, ticks));
    volatile boolean inUse;
  }

  private final Queries queries;
  private final WorldClock clock;
  private final Filter filter;
  private final QueryType<T> type;
  private final Pass lookUps;
  private @Nullable Pass loops;
  private boolean hasLooped;
  private int lastLoop;

  WorldQuery(Queries queries, WorldClock clock, Filter filter, QueryType<T> type) {
    this.queries = queries;
    this.clock = clock;
    this.filter = filter;
    this.type = type;
    this.lookUps = new Pass();
  }

  @Override
  public Iterator<T> iterator() {
    Pass pass = beginLoop();
    Iterator<T> rows = pass.query.iterator();
    return new Iterator<>() {
      private boolean ended;

      @Override
      public boolean hasNext() {
        if (!ended && !rows.hasNext()) {
          ended = true;
          pass.inUse = false;
        }
        return !ended;
      }

      @Override
      public T next() {
        if (ended) {
          throw new NoSuchElementException("The query has no more entities");
        }
        // The loop's body may have run systems, which must see the writes that follow.
        pass.ticks.extendTo(clock.tick());
        return rows.next();
      }
    };
  }

  @Override
  public T get(Entity entity) {
    return lookUp().get(entity);
  }

  @Override
  public boolean contains(Entity entity) {
    return lookUp().contains(entity);
  }

  @Override
  public int count() {
    return lookUp().count();
  }

  @Override
  public boolean isEmpty() {
    return lookUp().isEmpty();
  }

  @Override
  public T single() {
    return lookUp().single();
  }

  @Override
  public void forEachPair(BiConsumer<? super T, ? super T> action) {
    Pass pass = beginLoop();
    pass.query.forEachPair(action);
    pass.inUse = false;
  }

  @Override
  public void forEachParallel(Consumer<? super T> action) {
    Pass pass = beginLoop();
    pass.query.forEachParallel(action);
    pass.inUse = false;
  }

  void clampTicks(int now) {
    lastLoop = Ticks.clamp(lastLoop, now);
  }

  private Query<T> lookUp() {
    catchUp(lookUps);
    return lookUps.query;
  }

  /** A loop that was left early never frees its pass, so the next one makes another. */
  private Pass beginLoop() {
    Pass pass;
    // The body of a parallel loop may loop too.
    synchronized (queries) {
      clock.clampTicks();
      pass = loops == null || loops.inUse ? new Pass() : loops;
      loops = pass;
      pass.inUse = true;
      int began = clock.claimTick();
      catchUp(pass);
      lastLoop = began;
      hasLooped = true;
    }
    return pass;
  }

  private void catchUp(Pass pass) {
    if (hasLooped) {
      pass.ticks.span(lastLoop, clock.tick());
    } else {
      pass.ticks.start(clock.tick());
    }
  }
}
