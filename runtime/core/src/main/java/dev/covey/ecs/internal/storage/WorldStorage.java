package dev.covey.ecs.internal.storage;

import dev.covey.ecs.ComponentConfig;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Mut;
import dev.covey.ecs.NoSuchComponentException;
import dev.covey.ecs.internal.WorldClock;
import dev.covey.reflect.TypeRegistry;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The entities and components of one world, and the way from an entity to its values. */
public final class WorldStorage {
  private final WorldClock clock;
  private final Entities entities = new Entities();
  private final Archetypes archetypes = new Archetypes();
  private final Stores stores;
  private final Callbacks callbacks;
  private final Structure structure;
  private final ChangeRun run;

  /** Makes empty storage, which tells the listener of every change that may concern it. */
  public WorldStorage(WorldClock clock, StorageListener listener, Supplier<TypeRegistry> types) {
    this.clock = clock;
    this.stores = new Stores(clock, listener, types);
    this.callbacks = new Callbacks(listener);
    this.structure = new Structure(clock, entities, stores, archetypes, callbacks);
    this.run = new ChangeRun(clock, entities, stores, archetypes, callbacks, structure);
  }

  public WorldClock clock() {
    return clock;
  }

  public Entities entities() {
    return entities;
  }

  public Archetypes archetypes() {
    return archetypes;
  }

  public Stores stores() {
    return stores;
  }

  public Callbacks callbacks() {
    return callbacks;
  }

  public Structure structure() {
    return structure;
  }

  public ChangeRun run() {
    return run;
  }

  /** The tick that writes outside systems get. */
  public int tick() {
    return clock.tick();
  }

  public void clampTicks(int now) {
    archetypes.clampTicks(now);
    stores.clampTicks(now);
  }

  /** Changes a component's hooks, requirements and cloning. */
  public <T> ComponentConfig<T> configure(Class<T> type) {
    structure.checkUnlocked();
    return new StoreConfig<>(stores, structure, stores.of(type));
  }

  /** Write access to one entity's component, outside systems. */
  public <T> Mut<T> mut(long entity, Class<T> type) {
    Store<T> store = stores.of(type);
    store.checkMutable();
    return new EntityMut<>(this, store, entity);
  }

  public <T> T get(long entity, Class<T> type) {
    Store<T> store = stores.of(type);
    int slot = slotOf(entity, store);
    return store.column(archetypeOf(entity)).get(slot);
  }

  /** Where the entity's value is in the store's column; throws if it has none. */
  public int slotOf(long entity, Store<?> store) {
    int slot = store.slot(archetypeOf(entity), entities.row(entity));
    if (slot < 0) {
      throw new NoSuchComponentException(
          "Entity " + Entity.fromBits(entity) + " has no " + store + ". Ask has() first.");
    }
    return slot;
  }

  public boolean has(long entity, Class<?> type) {
    return stores.of(type).slot(archetypeOf(entity), entities.row(entity)) >= 0;
  }

  /** The stores in which the entity has a value. */
  public List<Store<?>> storesOn(long entity) {
    Archetype table = archetypeOf(entity);
    return Stream.concat(
            table.stores().stream(),
            stores.sparse().stream().filter(store -> store.slot(table, entities.row(entity)) >= 0))
        .toList();
  }

  public List<Class<?>> componentTypes(long entity) {
    return storesOn(entity).stream()
        .<Class<?>>map(store -> store.type().javaClass())
        .sorted(Comparator.comparing(Class::getName))
        .toList();
  }

  public Archetype archetypeOf(long entity) {
    return archetypes.get(entities.requireTable(entity));
  }
}
