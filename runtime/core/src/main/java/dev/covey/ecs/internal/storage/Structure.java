package dev.covey.ecs.internal.storage;

import static java.util.Objects.requireNonNull;

import dev.covey.ecs.internal.WorldClock;
import dev.covey.ecs.spi.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Spawns, despawns, inserts and removes. Each first does all that can fail, so that a refused
 * change leaves the world as it was. The caller then flushes what hooks and observers queued.
 */
public final class Structure {
  private final WorldClock clock;
  private final Entities entities;
  private final Stores stores;
  private final Archetypes archetypes;
  private final Callbacks callbacks;
  private BundleShape emptyShape = new BundleShape();
  private @Nullable String lockedBy;
  private int version;

  Structure(
      WorldClock clock,
      Entities entities,
      Stores stores,
      Archetypes archetypes,
      Callbacks callbacks) {
    this.clock = clock;
    this.entities = entities;
    this.stores = stores;
    this.archetypes = archetypes;
    this.callbacks = callbacks;
  }

  /** Goes up whenever rows may have moved. */
  public int version() {
    return version;
  }

  /** Refuses changes while the named system iterates; null lifts that. */
  public void lock(@Nullable String system) {
    lockedBy = system;
  }

  /** The root of all shapes. It is replaced when requirements change. */
  public BundleShape emptyShape() {
    return emptyShape;
  }

  void forgetShapes() {
    emptyShape = new BundleShape();
  }

  /** The shape of the values from {@code from} up to {@code to}, each of which it checks. */
  public BundleShape shapeOf(ValueList values, int from, int to) {
    BundleShape shape = emptyShape;
    for (int i = from; i < to; i++) {
      Store<?> store = stores.forValue(values.get(i));
      store.check(values.get(i));
      shape = shape.and(store, stores);
    }
    return shape;
  }

  /** Does all that can fail before a spawn, which must follow at once. */
  public void prepareSpawn(BundleShape shape) {
    checkUnlocked();
    shape.checkInsertable();
    makeMissing(shape, null, 0);
  }

  /** Brings a reserved id to life. */
  public void spawn(long entity, BundleShape shape, ValueList values, int from) {
    Archetype table = archetypes.with(archetypes.empty(), shape, stores, clock.tick());
    int row = place(entity, table);
    Store<?>[] members = shape.members();
    for (int i = 0; i < members.length; i++) {
      members[i].write(values.get(from + i), archetypes.empty(), table, row, clock.tick());
    }
    finishSpawn(entity, shape, table, row);
  }

  /** Brings a reserved id to life, with the values in one row of a column for each member. */
  public void spawn(long entity, BundleShape shape, Column<?>[] staged, int stagedRow) {
    Archetype table = archetypes.with(archetypes.empty(), shape, stores, clock.tick());
    int row = place(entity, table);
    Store<?>[] members = shape.members();
    for (int i = 0; i < members.length; i++) {
      members[i].adopt(staged[i], stagedRow, table, row, clock.tick());
    }
    finishSpawn(entity, shape, table, row);
  }

  /** Inserts one component if that sets nothing else off, and returns whether it did. */
  public boolean insertQuietly(long entity, Store<?> store, Object value) {
    BundleShape shape = store.shapeAlone(emptyShape, stores);
    if (!store.inUse
        || shape.hasRequirements()
        || store.relation != null
        || callbacks.listensTo(store)) {
      return false;
    }
    Archetype source = archetypes.get(entities.requireTable(entity));
    store.check(value);
    version++;
    if (store.sparseSet() != null) {
      store.writeSparse(value, entity, clock.tick());
    } else {
      Archetype target = archetypes.with(source, shape, stores, clock.tick());
      store.write(value, source, target, move(entity, source, target), clock.tick());
    }
    return true;
  }

  /** Inserts what a user gave. If {@code keep} is set, the entity's own values stay. */
  public void insert(long entity, ValueList values, int from, int to, boolean keep) {
    checkUnlocked();
    Archetype source = archetypes.get(entities.requireTable(entity));
    BundleShape shape = shapeOf(values, from, to);
    shape.checkInsertable();
    Store<?>[] members = shape.members();
    for (int i = 0; i < members.length; i++) {
      StoredRelation relation = members[i].relation;
      if (relation != null && !(keep && members[i].slot(source, entities.row(entity)) >= 0)) {
        relation.refuseLoop(entity, values.get(from + i));
      }
    }
    insert(entity, shape, values, from, keep);
  }

  public void insert(long entity, BundleShape shape, ValueList values, int from, boolean keep) {
    Archetype source = archetypes.get(entities.requireTable(entity));
    int row = entities.row(entity);
    makeMissing(shape, source, row);
    Archetype target = archetypes.with(source, shape, stores, clock.tick());
    Store<?>[] members = shape.members();
    if (callbacks.listensTo(shape)) {
      for (Store<?> member : members) {
        callbacks.noteInsertion(member, member.slot(source, row) >= 0, keep);
      }
      shape.noteMissing(callbacks);
      callbacks.beforeInsertion(entity);
    }
    version++;
    row = move(entity, source, target);
    for (int i = 0; i < members.length; i++) {
      if (!keep || members[i].isNew(source, target, row)) {
        members[i].write(values.get(from + i), source, target, row, clock.tick());
      }
    }
    shape.writeMissing(source, target, row, clock.tick());
    callbacks.afterInsertion(entity);
  }

  /** Removes those of the components that the entity has, and returns whether it had any. */
  public boolean remove(long entity, Store<?>[] components) {
    checkUnlocked();
    int table = entities.requireTable(entity);
    SparseSet<?> only = components.length == 1 ? components[0].sparseSet() : null;
    if (only == null || callbacks.listensTo(components[0])) {
      return remove(entity, archetypes.get(table), components);
    }
    boolean had = only.remove(entity);
    if (had) {
      version++;
      components[0].removals.add(entity);
    }
    return had;
  }

  private boolean remove(long entity, Archetype source, Store<?>[] components) {
    int row = entities.row(entity);
    boolean hasAny = false;
    for (Store<?> store : components) {
      if (store.slot(source, row) >= 0) {
        hasAny = true;
        noteRemoval(store, entity);
      }
    }
    if (!hasAny) {
      return false;
    }
    callbacks.beforeRemoval(entity, false);
    version++;
    Archetype target = source;
    for (Store<?> store : components) {
      SparseSet<?> sparseSet = store.sparseSet();
      if (sparseSet != null) {
        sparseSet.remove(entity);
      } else if (target.has(store.id())) {
        target = archetypes.without(target, store.id(), stores, clock.tick());
      }
    }
    move(entity, source, target);
    return true;
  }

  public void despawn(long entity) {
    checkUnlocked();
    Archetype table = archetypes.get(entities.requireTable(entity));
    int row = entities.row(entity);
    for (Store<?> store : table.storeArray()) {
      noteRemoval(store, entity);
    }
    List<Store<?>> sparse = stores.sparse();
    for (int i = 0; i < sparse.size(); i++) {
      if (sparse.get(i).slot(table, row) >= 0) {
        noteRemoval(sparse.get(i), entity);
      }
    }
    callbacks.beforeRemoval(entity, true);
    callbacks.ending(entity);
    version++;
    stores.removeFromSparseSets(entity);
    table.removeRow(row, entities);
    entities.free(entity);
  }

  /** Despawns a table's entities, none of whose components may have a listener. */
  public void despawnAll(Archetype table) {
    version++;
    long[] ids = table.entityArray();
    int count = table.size();
    for (Store<?> store : table.storeArray()) {
      for (int row = 0; row < count; row++) {
        store.removals.add(ids[row]);
      }
    }
    for (Store<?> store : stores.sparse()) {
      SparseSet<?> set = requireNonNull(store.sparseSet());
      for (int row = 0; row < count && set.size() > 0; row++) {
        if (set.remove(ids[row])) {
          store.removals.add(ids[row]);
        }
      }
    }
    // The last first, so that the ids come back in the order in which they were used.
    for (int row = count - 1; row >= 0; row--) {
      callbacks.ending(ids[row]);
      entities.free(ids[row]);
    }
    table.clear();
  }

  /** Brings reserved ids to life in the last rows of the table that it returns, with no values. */
  public Archetype placeAll(BundleShape shape, long[] ids, int from, int count) {
    shape.checkInsertable();
    Archetype table = archetypes.with(archetypes.empty(), shape, stores, clock.tick());
    version++;
    table.addRows(ids, from, count);
    for (int i = 0, row = table.size() - count; i < count; i++) {
      entities.spawn(ids[from + i], table.id(), row + i);
    }
    return table;
  }

  /** Runs the callbacks of a spawn that is complete. */
  public void announceSpawn(long entity, BundleShape shape) {
    if (callbacks.listensTo(shape)) {
      shape.noteAll(callbacks);
      callbacks.afterInsertion(entity);
    }
  }

  /** Ends a reserved or living id, and tells nobody. */
  public void forget(long entity) {
    int table = entities.table(entity);
    if (table >= 0) {
      version++;
      stores.removeFromSparseSets(entity);
      archetypes.get(table).removeRow(entities.row(entity), entities);
    }
    entities.free(entity);
  }

  public void checkUnlocked() {
    if (lockedBy != null) {
      throw locked();
    }
  }

  private IllegalStateException locked() {
    return new IllegalStateException(
        "The world's structure cannot change while "
            + lockedBy
            + " runs. Queue the change with Commands, or make it in a system that takes World.");
  }

  private void noteRemoval(Store<?> store, long entity) {
    callbacks.noteRemoval(store);
    store.removals.add(entity);
  }

  private int place(long entity, Archetype table) {
    version++;
    int row = table.addRow(entity);
    entities.spawn(entity, table.id(), row);
    return row;
  }

  private void finishSpawn(long entity, BundleShape shape, Archetype table, int row) {
    shape.writeMissing(archetypes.empty(), table, row, clock.tick());
    announceSpawn(entity, shape);
  }

  private int move(long entity, Archetype source, Archetype target) {
    int row = entities.row(entity);
    if (source == target) {
      return row;
    }
    int targetRow = target.addRow(entity);
    source.copyRow(row, target, targetRow, clock.tick());
    source.removeRow(row, entities);
    entities.place(entity, target.id(), targetRow);
    return targetRow;
  }

  /** Constructors are users' code, which must not move the row that is about to be written. */
  private void makeMissing(BundleShape shape, @Nullable Archetype table, int row) {
    String previous = lockedBy;
    lockedBy = "the constructor of a required component";
    try {
      shape.makeMissing(table, row);
    } finally {
      lockedBy = previous;
    }
  }
}
