package dev.covey.ecs.internal.storage;

import static java.util.Objects.requireNonNull;

import dev.covey.annotation.Lifecycle;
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
  private final Exclusions exclusions;
  private BundleShape emptyShape = new BundleShape();
  private boolean locked;
  private String lockedBy = "";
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
    this.exclusions = new Exclusions(entities, stores, archetypes, this);
  }

  public Exclusions exclusions() {
    return exclusions;
  }

  /** Goes up whenever rows may have moved. */
  public int version() {
    return version;
  }

  /** Refuses changes while the named system iterates; null lifts that. */
  @SuppressWarnings("ReferenceEquality") // Only the same object spares the store.
  public void lock(@Nullable String system) {
    locked = system != null;
    // Storing a reference costs a barrier, and an observer takes the lock for each entity.
    if (system != null && system != lockedBy) {
      lockedBy = system;
    }
  }

  public boolean isLocked() {
    return locked;
  }

  void noteChange() {
    version++;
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

  /** Does all that can fail before a spawn whose links are checked. It must follow at once. */
  public void prepareSpawn(BundleShape shape) {
    checkUnlocked();
    shape.checkInsertable(Exclusions.UNBORN);
    makeMissing(shape, null, 0);
  }

  /** Does all that can fail before these values spawn, which must follow at once. */
  public void prepareSpawn(long entity, BundleShape shape, ValueList values, int from) {
    checkUnlocked();
    shape.checkInsertable(entity);
    exclusions.checkTargets(entity, shape, values, from);
    makeMissing(shape, null, 0);
  }

  /** The same for the values in one row of a column for each member. */
  public void prepareSpawn(long entity, BundleShape shape, Column<?>[] staged, int stagedRow) {
    checkUnlocked();
    shape.checkInsertable(entity);
    exclusions.checkTargets(entity, shape, staged, stagedRow);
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

  /** Whether spawning the shape runs no users' code. */
  public boolean spawnsQuietly(BundleShape shape) {
    return !shape.hasRequirements() && !callbacks.listensTo(shape);
  }

  /** Brings reserved ids to life with consecutive staged rows, if it {@link #spawnsQuietly}. */
  public void spawnAll(
      BundleShape shape, long[] ids, int from, int count, Column<?>[] staged, int stagedRow) {
    Archetype table = placeAll(shape, ids, from, count);
    Store<?>[] members = shape.members();
    for (int i = 0; i < members.length; i++) {
      members[i].adoptAll(staged[i], stagedRow, table, table.size() - count, count, clock.tick());
    }
  }

  /** Whether the component can be inserted with no thought for any other. */
  public boolean isPlain(Store<?> store) {
    if (store.plainUnder != emptyShape && store.inUse && !shapeAlone(store).hasRequirements()) {
      store.plainUnder = emptyShape;
    }
    return store.plainUnder == emptyShape && store.relation == null;
  }

  /** The shape of one component. */
  public BundleShape shapeAlone(Store<?> store) {
    return store.shapeAlone(emptyShape, stores);
  }

  /** Inserts one component that {@link #isPlain}. The structure must be unlocked. */
  public void insertPlain(long entity, Store<?> store, Object value) {
    Archetype source = archetypes.get(entities.requireTable(entity));
    store.checkOwn(value);
    SparseSet<?> sparseSet = store.sparseSet();
    int slot = sparseSet != null ? sparseSet.slot(entity) : -1;
    boolean isNew = sparseSet != null ? slot < 0 : !source.has(store.id());
    if (!isNew) {
      callbacks.leaving(Lifecycle.DISCARD, entity, store);
    } else if (store.rivals.length > 0) {
      exclusions.checkInsertion(entity, shapeAlone(store));
    }
    version++;
    if (sparseSet != null) {
      store.writeSparse(value, entity, slot, clock.tick());
    } else {
      MovePlan plan = archetypes.planWith(source, shapeAlone(store), stores, clock.tick());
      store.writeInTable(value, plan.target, move(entity, plan), isNew, clock.tick());
    }
    if (isNew) {
      callbacks.arrived(Lifecycle.ADD, entity, store);
    }
    callbacks.arrived(Lifecycle.INSERT, entity, store);
  }

  /** Inserts what a user gave. If {@code keep} is set, the entity's own values stay. */
  public void insert(long entity, ValueList values, int from, int to, boolean keep) {
    checkUnlocked();
    Archetype source = archetypes.get(entities.requireTable(entity));
    BundleShape shape = shapeOf(values, from, to);
    shape.checkInsertable(entity);
    Store<?>[] members = shape.members();
    for (int i = 0; i < members.length; i++) {
      StoredRelation relation = members[i].relation;
      if (relation != null && !(keep && members[i].slot(source, entities.row(entity)) >= 0)) {
        relation.refuseLoop(entity, values.get(from + i));
        if (stores.hasRivals()) {
          exclusions.checkTarget(entity, members[i], relation.targetIn(values.get(from + i)));
        }
      }
    }
    insert(entity, shape, values, from, keep);
  }

  public void insert(long entity, BundleShape shape, ValueList values, int from, boolean keep) {
    Archetype source = archetypes.get(entities.requireTable(entity));
    int row = entities.row(entity);
    exclusions.checkInsertion(entity, shape);
    makeMissing(shape, source, row);
    MovePlan plan = archetypes.planWith(source, shape, stores, clock.tick());
    Archetype target = plan.target;
    Store<?>[] members = shape.members();
    if (callbacks.listensTo(shape)) {
      for (Store<?> member : members) {
        callbacks.noteInsertion(member, member.slot(source, row) >= 0, keep);
      }
      shape.noteMissing(callbacks);
      callbacks.beforeInsertion(entity);
    }
    version++;
    row = move(entity, plan);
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
    Archetype source = archetypes.get(entities.requireTable(entity));
    return components.length == 1
        ? removeOne(entity, source, components[0])
        : removeSeveral(entity, source, components);
  }

  private boolean removeOne(long entity, Archetype source, Store<?> store) {
    SparseSet<?> sparseSet = store.sparseSet();
    if (sparseSet != null ? sparseSet.slot(entity) < 0 : !source.has(store.id())) {
      return false;
    }
    store.removals.add(entity);
    callbacks.leaving(Lifecycle.DISCARD, entity, store);
    callbacks.leaving(Lifecycle.REMOVE, entity, store);
    version++;
    if (sparseSet != null) {
      sparseSet.remove(entity);
    } else {
      move(entity, archetypes.planWithout(source, store.id(), stores, clock.tick()));
    }
    return true;
  }

  private boolean removeSeveral(long entity, Archetype source, Store<?>[] components) {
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
        target = archetypes.planWithout(target, store.id(), stores, clock.tick()).target;
      }
    }
    move(entity, source.planTo(target));
    return true;
  }

  public void despawn(long entity) {
    checkUnlocked();
    Archetype table = archetypes.get(entities.requireTable(entity));
    if (isQuiet(table) && endsQuietly(entity)) {
      for (Store<?> store : table.storeArray()) {
        store.removals.add(entity);
      }
      dropSparse(entity);
    } else {
      announceEnd(entity, table);
    }
    version++;
    table.removeRow(entities.row(entity), entities);
    entities.free(entity);
  }

  /** Whether nobody listens to the table's own components. */
  boolean isQuiet(Archetype table) {
    for (Store<?> store : table.storeArray()) {
      if (store.moments != 0) {
        return false;
      }
    }
    return !callbacks.listensToAll();
  }

  /** Whether nobody need be told of the despawn of an entity whose table {@link #isQuiet}. */
  boolean endsQuietly(long entity) {
    List<Store<?>> sparse = stores.sparse();
    for (int i = 0; i < sparse.size(); i++) {
      Store<?> store = sparse.get(i);
      if (store.moments != 0 && requireNonNull(store.sparseSet()).slot(entity) >= 0) {
        return false;
      }
    }
    return !callbacks.mindsEnding(entity);
  }

  /** Drops and logs the sparse components of an entity that {@link #endsQuietly}. */
  void dropSparse(long entity) {
    List<Store<?>> sparse = stores.sparse();
    for (int i = 0; i < sparse.size(); i++) {
      Store<?> store = sparse.get(i);
      if (requireNonNull(store.sparseSet()).remove(entity)) {
        store.removals.add(entity);
      }
    }
  }

  private void announceEnd(long entity, Archetype table) {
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
    stores.removeFromSparseSets(entity);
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
    shape.checkInsertable(Exclusions.UNBORN);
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
    if (locked) {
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
    if (shape.hasRequirements()) {
      shape.writeMissing(archetypes.empty(), table, row, clock.tick());
    }
    announceSpawn(entity, shape);
  }

  private int move(long entity, MovePlan plan) {
    int row = entities.row(entity);
    Archetype target = plan.target;
    if (plan.source == target) {
      return row;
    }
    int targetRow = target.addRow(entity);
    plan.bind();
    plan.source.dropEntity(row, entities);
    plan.move(row, plan.source.size(), targetRow, clock.tick());
    entities.place(entity, target.id(), targetRow);
    return targetRow;
  }

  /** Constructors are users' code, which must not move the row that is about to be written. */
  private void makeMissing(BundleShape shape, @Nullable Archetype table, int row) {
    if (!shape.hasRequirements()) {
      return;
    }
    String previous = locked ? lockedBy : null;
    lock("the constructor of a required component");
    try {
      shape.makeMissing(table, row);
    } finally {
      lock(previous);
    }
  }
}
