package dev.covey.ecs.internal.storage;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.Capacity;
import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.Table;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The entities that have one set of table components: a row for each, a column for each type. */
public final class Archetype implements Table {
  private final int id;

  private final Store<?>[] storeArray;
  private final int[] componentIds;
  private final Column<?>[] columns;
  private final @Nullable Column<?>[] columnsById;
  private final @Nullable MovePlan[] withoutById;
  private final IdentityHashMap<Archetype, MovePlan> plansByTarget = new IdentityHashMap<>(2);
  private final Set<MovePlan> boundPlans = Collections.newSetFromMap(new IdentityHashMap<>(2));

  /** The plan by which a run of despawned entities leaves, once one has. */
  @Nullable MovePlan exit;

  private long[] entities = {};
  private int size;
  private int rank;

  /** The stores come in the order of their ids. */
  Archetype(int id, List<Store<?>> stores, int now) {
    this.id = id;
    this.storeArray = stores.toArray(new Store<?>[0]);
    this.componentIds = stores.stream().mapToInt(Store::id).toArray();
    int idLimit = stores.isEmpty() ? 0 : componentIds[componentIds.length - 1] + 1;
    this.columns = new Column<?>[stores.size()];
    this.columnsById = new Column<?>[idLimit];
    this.withoutById = new MovePlan[idLimit];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = stores.get(i).type().newColumn();
      columns[i].startAt(now);
      columnsById[componentIds[i]] = columns[i];
    }
  }

  @Override
  public int id() {
    return id;
  }

  public int size() {
    return size;
  }

  public List<Store<?>> stores() {
    return List.of(storeArray);
  }

  /** The same without garbage. The caller must not change it. */
  Store<?>[] storeArray() {
    return storeArray;
  }

  BitSet componentSet() {
    BitSet set = new BitSet();
    Arrays.stream(componentIds).forEach(set::set);
    return set;
  }

  public boolean has(int componentId) {
    return componentId < columnsById.length && columnsById[componentId] != null;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Callers pass the id of a T that the table has.
  <T> Column<T> column(int componentId) {
    return (Column<T>) columnsById[componentId];
  }

  @Override
  public Entity entity(int row) {
    return Entity.fromBits(entities[row]);
  }

  @Override
  public long entityBits(int row) {
    return entities[row];
  }

  @Nullable MovePlan cachedWithout(int componentId) {
    return withoutById[componentId];
  }

  void cacheWithout(int componentId, MovePlan plan) {
    withoutById[componentId] = plan;
  }

  MovePlan planTo(Archetype target) {
    MovePlan plan = plansByTarget.get(target);
    if (plan == null) {
      plan = new MovePlan(this, target);
      plansByTarget.put(target, plan);
    }
    return plan;
  }

  /** Notes a plan that holds this table's arrays. */
  void unbindOnGrowth(MovePlan plan) {
    boundPlans.add(plan);
  }

  /** Adds a row, whose columns the caller fills. */
  int addRow(long entity) {
    makeRoom(1);
    entities[size] = entity;
    return size++;
  }

  /** Adds rows, whose columns the caller fills. */
  void addRows(long[] ids, int from, int count) {
    makeRoom(count);
    System.arraycopy(ids, from, entities, size, count);
    size += count;
  }

  void makeRoom(int more) {
    if (size + more > entities.length) {
      grow(more);
    }
  }

  private void grow(int more) {
    int capacity = Capacity.grow(entities.length, size + more);
    boundPlans.forEach(MovePlan::unbind);
    boundPlans.clear();
    for (Column<?> column : columns) {
      column.resize(capacity);
    }
    entities = Arrays.copyOf(entities, capacity);
  }

  /** Drops one row for good. For that, the columns' own copies are faster than a plan's. */
  void removeRow(int row, Entities index) {
    dropEntity(row, index);
    for (Column<?> column : columns) {
      column.swapRemove(row, size);
    }
  }

  /** Drops a row, whose columns the caller moves, and re-indexes the entity that fills the gap. */
  void dropEntity(int row, Entities index) {
    int last = --size;
    if (row != last) {
      long moved = entities[last];
      entities[row] = moved;
      index.setRow(moved, row);
    }
  }

  void clear() {
    for (Column<?> column : columns) {
      column.clear(size);
    }
    size = 0;
  }

  void clampTicks(int now) {
    for (Column<?> column : columns) {
      column.clampTicks(size, now);
    }
  }

  /** Its place in the order of first use, which a restore takes back. */
  public int rank() {
    return rank;
  }

  void setRank(int rank) {
    this.rank = rank;
  }

  /** Each row's entity, until the table next grows. */
  public long[] entityArray() {
    return entities;
  }

  /**
   * Takes the entities of a snapshot, whose rows once fitted here. The caller fills the columns.
   */
  public void restoreRows(long[] saved, int count) {
    System.arraycopy(saved, 0, entities, 0, count);
    size = count;
  }

  /** Exchanges two rows, by way of the one after the last. */
  void swapRows(int first, int second, Entities index, int now) {
    makeRoom(1);
    for (Column<?> column : columns) {
      TableOrder.swap(column, first, second, size, now);
    }
    long moved = entities[first];
    entities[first] = entities[second];
    entities[second] = moved;
    index.setRow(entities[first], first);
    index.setRow(moved, second);
  }
}
