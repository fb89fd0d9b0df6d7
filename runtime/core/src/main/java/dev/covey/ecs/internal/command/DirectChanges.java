package dev.covey.ecs.internal.command;

import dev.covey.ecs.Spawner;
import dev.covey.ecs.internal.storage.Archetype;
import dev.covey.ecs.internal.storage.BundleShape;
import dev.covey.ecs.internal.storage.Exclusions;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.ValueList;
import dev.covey.ecs.internal.storage.WorldStorage;
import java.util.List;

/** The world's direct operations on components. Each applies what it sets off before it returns. */
public final class DirectChanges {
  private final WorldStorage storage;
  private final WorldCommands worldCommands;
  private final ValueList given = new ValueList();

  public DirectChanges(WorldStorage storage, WorldCommands worldCommands) {
    this.storage = storage;
    this.worldCommands = worldCommands;
  }

  public long spawn(Object[] values) {
    storage.structure().checkUnlocked();
    int from = given.size();
    long entity;
    try {
      take(values);
      BundleShape shape = storage.structure().shapeOf(given, from, given.size());
      storage.structure().prepareSpawn(Exclusions.UNBORN, shape, given, from);
      entity = storage.entities().reserve();
      storage.structure().spawn(entity, shape, given, from);
    } finally {
      given.truncate(from);
    }
    worldCommands.settle();
    return entity;
  }

  public void insert(long entity, Object[] values, boolean keep) {
    storage.structure().checkUnlocked();
    int from = given.size();
    try {
      take(values);
      storage.structure().insert(entity, given, from, given.size(), keep);
    } finally {
      given.truncate(from);
    }
    worldCommands.settle();
  }

  public void insert(long entity, Object value) {
    storage.structure().checkUnlocked();
    Store<?> store = storage.stores().knownFor(value);
    if (store != null && storage.structure().isPlain(store)) {
      storage.structure().insertPlain(entity, store, value);
    } else {
      int from = given.size();
      try {
        given.addParts(value);
        storage.structure().insert(entity, given, from, given.size(), false);
      } finally {
        given.truncate(from);
      }
    }
    worldCommands.settle();
  }

  public boolean remove(long entity, Class<?> componentOrBundle) {
    storage.structure().checkUnlocked();
    boolean removed =
        storage.structure().remove(entity, storage.stores().partsOf(componentOrBundle));
    worldCommands.settle();
    return removed;
  }

  /** Removes these components in one step, as if they were a bundle. */
  public void removeAll(long entity, List<Class<?>> types) {
    storage
        .structure()
        .remove(
            entity, types.stream().distinct().map(storage.stores()::of).toArray(Store<?>[]::new));
    worldCommands.settle();
  }

  public void despawn(long entity) {
    storage.structure().despawn(entity);
    worldCommands.settle();
  }

  /** Overwrites components that the entity is known to have: all of them, or none. */
  public void set(long entity, Object... values) {
    Archetype table = storage.archetypes().get(storage.entities().requireTable(entity));
    for (Object value : values) {
      Store<?> store = storage.stores().forValue(value);
      if (store.type().isImmutable()) {
        insert(entity, values, false);
        return;
      }
      store.check(value);
    }
    for (Object value : values) {
      storage
          .stores()
          .forValue(value)
          .write(value, table, table, storage.entities().row(entity), storage.tick());
    }
  }

  public <B> Spawner<B> spawner(Class<B> bundle) {
    return SpawnerColumns.spawner(storage, worldCommands, bundle, null);
  }

  private void take(Object[] values) {
    for (Object value : values) {
      given.addParts(value);
    }
  }
}
