package dev.covey.ecs.internal.storage;

import dev.covey.ecs.internal.WorldClock;
import java.util.Arrays;

/**
 * Makes one kind of change to many entities: inserts one component, removes one, or despawns.
 *
 * <p>Each entity gets its new row at once, just as if it were alone, but the values follow later,
 * column by column. No users' code may see the tables before {@link #finish}, nor may the kind of
 * change or the component differ within a run. Then no table both loses and gains rows, and so the
 * order in which the tables catch up makes no difference.
 *
 * <p>The methods work through an array of ids, from where the run has {@link #reached} up to a
 * given end. They stop before a change that could fail or set something off, which the caller makes
 * through {@link Structure} once the run is finished. They return whether they did some and all.
 */
public final class ChangeRun {
  /** How many rows of one table wait at most. Their values then stay in the nearest cache. */
  private static final int BLOCK = 256;

  /** How many tables may have rows waiting. */
  private static final int MOST_LISTS = 32;

  /** Fewer rows than this move faster one by one. */
  private static final int FEW = 4;

  private static final class Waiting {
    final int[] rows = new int[BLOCK];
    MovePlan plan;
    int count;

    Waiting(MovePlan plan) {
      this.plan = plan;
    }
  }

  private final WorldClock clock;
  private final Entities entities;
  private final Stores stores;
  private final Archetypes archetypes;
  private final Callbacks callbacks;
  private final Structure structure;
  private Waiting[] lists = {};
  private int listsInUse;
  private int reached;

  ChangeRun(
      WorldClock clock,
      Entities entities,
      Stores stores,
      Archetypes archetypes,
      Callbacks callbacks,
      Structure structure) {
    this.clock = clock;
    this.entities = entities;
    this.stores = stores;
    this.archetypes = archetypes;
    this.callbacks = callbacks;
    this.structure = structure;
  }

  /** Whether a run may insert this component. */
  public boolean canInsert(Store<?> store) {
    return canRemove(store) && structure.isPlain(store);
  }

  /** Whether a run may remove this component. */
  public boolean canRemove(Store<?> store) {
    return !callbacks.listensTo(store);
  }

  /** Begins a run at this position in the ids. */
  public void start(int position) {
    reached = position;
  }

  /** The position of the first id that is not done. */
  public int reached() {
    return reached;
  }

  /**
   * Inserts checked values, each of which lies {@code offset} after its entity's position. It stops
   * at a value of another class than the one before it.
   */
  public boolean insert(long[] ids, int end, Store<?> store, ValueList values, int offset) {
    int from = reached;
    int tick = clock.tick();
    Class<?> type = values.get(from - 1 + offset).getClass();
    boolean hasRivals = store.rivals.length > 0;
    Waiting list = null;
    for (; reached < end; reached++) {
      long entity = ids[reached];
      int table = tableAt(ids, from, end);
      Object value = values.get(reached + offset);
      if (table < 0 || value.getClass() != type) {
        return false;
      }
      boolean isKnownEdge = list != null && list.plan.source.id() == table;
      if (hasRivals
          && Exclusions.firstHeld(
                  isKnownEdge ? store.sparseRivals : store.rivals, archetypes.get(table), entity)
              != null) {
        return false;
      }
      structure.noteChange();
      if (list == null || !isKnownEdge) {
        Archetype source = archetypes.get(table);
        if (store.sparseSet() != null || source.has(store.id())) {
          store.write(value, source, source, entities.row(entity), tick);
          continue;
        }
        list = listOf(archetypes.planWith(source, structure.shapeAlone(store), stores, tick));
      }
      store.writeInTable(value, list.plan.target, move(entity, list), true, tick);
    }
    return end > from;
  }

  /** Removes the component from those that have it. */
  public boolean remove(long[] ids, int end, Store<?> store) {
    int from = reached;
    SparseSet<?> sparseSet = store.sparseSet();
    Waiting list = null;
    for (; reached < end; reached++) {
      long entity = ids[reached];
      int table = tableAt(ids, from, end);
      if (table < 0) {
        return false;
      }
      if (list != null && list.plan.source.id() == table) {
        move(entity, list);
      } else if (archetypes.get(table).has(store.id())) {
        Archetype source = archetypes.get(table);
        list = listOf(archetypes.planWithout(source, store.id(), stores, clock.tick()));
        move(entity, list);
      } else if (sparseSet == null || !sparseSet.remove(entity)) {
        continue;
      }
      structure.noteChange();
      store.removals.add(entity);
    }
    return end > from;
  }

  public boolean despawn(long[] ids, int end) {
    int from = reached;
    while (reached < end) {
      int table = entities.table(ids[reached]);
      if (table < 0
          || !structure.isQuiet(archetypes.get(table))
          || !structure.endsQuietly(ids[reached])) {
        return false;
      }
      despawnNeighbours(ids, from, end, archetypes.get(table));
    }
    return end > from;
  }

  /** Despawns the next entity, and those after it that are of the same table and as quiet. */
  private void despawnNeighbours(long[] ids, int from, int end, Archetype table) {
    Waiting list = listOf(archetypes.exitOf(table));
    structure.noteChange();
    int first = reached;
    do {
      long entity = ids[reached];
      if (list.count == BLOCK) {
        catchUp(list);
      }
      structure.dropSparse(entity);
      leave(list, entities.row(entity));
      entities.free(entity);
    } while (++reached < end
        && tableAt(ids, from, end) == table.id()
        && structure.endsQuietly(ids[reached]));
    for (Store<?> store : table.storeArray()) {
      store.removals.addAll(ids, first, reached);
    }
  }

  /** Brings the values to their rows. */
  public void finish() {
    for (; listsInUse > 0; listsInUse--) {
      Waiting list = lists[listsInUse - 1];
      catchUp(list);
      list.plan.listInRun = -1;
    }
  }

  /** The table of the entity that the run has reached, or -1. */
  private int tableAt(long[] ids, int from, int end) {
    if (((reached - from) & (BLOCK - 1)) == 0) {
      entities.prefetch(ids, reached, Math.min(end, reached + BLOCK));
    }
    return entities.table(ids[reached]);
  }

  /** Returns the entity's new row. */
  private int move(long entity, Waiting list) {
    if (list.count == BLOCK) {
      catchUp(list);
    }
    Archetype target = list.plan.target;
    int targetRow = target.addRow(entity);
    leave(list, entities.row(entity));
    entities.place(entity, target.id(), targetRow);
    return targetRow;
  }

  private Waiting listOf(MovePlan plan) {
    if (plan.listInRun < 0) {
      open(plan);
    }
    return lists[plan.listInRun];
  }

  private void open(MovePlan plan) {
    if (listsInUse == MOST_LISTS) {
      finish();
    }
    if (listsInUse == lists.length) {
      Waiting added = new Waiting(plan);
      lists = Arrays.copyOf(lists, listsInUse + 1);
      lists[listsInUse] = added;
    }
    lists[listsInUse].plan = plan;
    plan.listInRun = listsInUse++;
  }

  private void leave(Waiting list, int row) {
    list.rows[list.count++] = row;
    list.plan.source.dropEntity(row, entities);
  }

  private void catchUp(Waiting list) {
    MovePlan plan = list.plan;
    int count = list.count;
    int last = plan.source.size() + count - 1;
    int targetRow = plan.target.size() - count;
    plan.bind();
    list.count = 0;
    if (count >= FEW) {
      plan.moveAll(list.rows, count, last, targetRow, clock.tick());
      return;
    }
    for (int i = 0; i < count; i++) {
      plan.move(list.rows[i], last - i, targetRow + i, clock.tick());
    }
  }
}
