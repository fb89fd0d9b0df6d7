package dev.covey.ecs;

import dev.covey.ecs.internal.door.Doors;
import dev.covey.ecs.internal.door.StateDoor;
import dev.covey.ecs.internal.world.WorldCore;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Holds entities with their components, resources and messages.
 *
 * <p>A call that is refused throws before it changes anything. A world belongs to one thread at a
 * time.
 */
public final class World {
  static {
    Doors.findWith(world -> world.core);
  }

  final WorldCore core = new WorldCore(this);

  private @Nullable TypeRegistry typeRegistry;

  /** Makes an empty world. */
  public World() {}

  /** Makes an empty world that uses this registry, which worlds may share. */
  public World(TypeRegistry typeRegistry) {
    this.typeRegistry = typeRegistry;
  }

  /** The registry that the world was given, or else one that is discovered on first use. */
  public synchronized TypeRegistry typeRegistry() {
    if (typeRegistry == null) {
      typeRegistry = TypeRegistry.discover();
    }
    return typeRegistry;
  }

  /**
   * Makes an entity with these components and bundles, and all that they require.
   *
   * @throws IllegalArgumentException if an object is no component, or a type is given twice
   */
  public Entity spawn(Object... components) {
    return Entity.fromBits(core.changes().spawn(components));
  }

  /**
   * Adds these components and what they require, replacing those of the same types.
   *
   * @throws NoSuchEntityException if the entity is not alive
   */
  public void insert(Entity entity, Object... components) {
    core.changes().insert(entity.bits(), components, false);
  }

  /** As the other form, for one component or bundle, with no array made. */
  public void insert(Entity entity, Object component) {
    core.changes().insert(entity.bits(), component);
  }

  /** As {@link #insert}, but keeps the values of components that the entity has already. */
  public void insertIfNew(Entity entity, Object... components) {
    core.changes().insert(entity.bits(), components, true);
  }

  /**
   * Takes a component, or those of a bundle, from the entity, and returns whether it had one. What
   * it required stays.
   *
   * @throws NoSuchEntityException if the entity is not alive
   */
  public boolean remove(Entity entity, Class<?> type) {
    return core.changes().remove(entity.bits(), type);
  }

  /**
   * Gives each entity the component or bundle that the function makes for it. The result is that of
   * calling {@link #insert} for each in turn, but rows move together where no hook or observer
   * could tell.
   *
   * <pre>{@code
   * world.insertBatch(caught, entity -> new Burning(3));
   * }</pre>
   *
   * <p>The entities are listed and all values are made and checked before the first insertion, so
   * the entities may come from a {@link Query}. What fails only in its turn, such as an entity that
   * an observer has despawned meanwhile, ends the batch and leaves the earlier insertions made.
   *
   * @throws NoSuchEntityException if an entity is not alive
   * @throws IllegalArgumentException if a value is no component or bundle
   */
  public void insertBatch(Iterable<Entity> entities, Function<? super Entity, ?> component) {
    core.batches().insert(entities, component);
  }

  /**
   * Takes a component, or those of a bundle, from each entity that has it. The result is that of
   * calling {@link #remove} for each in turn, and the rules are those of {@link #insertBatch}.
   *
   * <pre>{@code
   * world.removeBatch(world.query(Entity.class, Filter.with(Burning.class)), Burning.class);
   * }</pre>
   *
   * @throws NoSuchEntityException if an entity is not alive
   */
  public void removeBatch(Iterable<Entity> entities, Class<?> type) {
    core.batches().remove(entities, type);
  }

  /**
   * Ends the entity and drops its components.
   *
   * @throws NoSuchEntityException if the entity is not alive
   */
  public void despawn(Entity entity) {
    core.changes().despawn(entity.bits());
  }

  /**
   * Despawns the entities that a new query with these filters would find, and returns how many it
   * found. It empties whole tables at once, unless hooks, observers or relationships must be told.
   */
  public int despawnAll(Filter... filters) {
    return core.despawnAll(filters);
  }

  /** Whether the entity has been spawned and not despawned. */
  public boolean isAlive(Entity entity) {
    return core.storage().entities().isAlive(entity.bits());
  }

  /** How many entities are alive. */
  public int entityCount() {
    return core.storage().entities().aliveCount();
  }

  /**
   * The entity's component of this type.
   *
   * @throws NoSuchEntityException if the entity is not alive
   * @throws NoSuchComponentException if it has no such component
   */
  public <T> T get(Entity entity, Class<T> type) {
    return core.storage().get(entity.bits(), type);
  }

  /**
   * Whether the entity has a component of this type.
   *
   * @throws NoSuchEntityException if the entity is not alive
   */
  public boolean has(Entity entity, Class<?> type) {
    return core.storage().has(entity.bits(), type);
  }

  /**
   * The classes of the entity's components, sorted by name.
   *
   * @throws NoSuchEntityException if the entity is not alive
   */
  public List<Class<?>> componentTypes(Entity entity) {
    return core.storage().componentTypes(entity.bits());
  }

  /** The types of the resources that the world has, sorted by name. */
  public List<TypeKey<?>> resourceTypes() {
    return core.resources().presentTypes();
  }

  /**
   * Adds a resource, replacing the one of its type.
   *
   * @throws IllegalArgumentException if the object is no resource
   */
  public void insertResource(Object resource) {
    core.resources().cellFor(resource).put(resource, core.clock().tick());
  }

  /** Adds a resource of a generic type, replacing the one of that key. */
  public <T> void insertResource(TypeKey<T> type, T resource) {
    core.resources().cell(type).put(resource, core.clock().tick());
  }

  /**
   * The resource of this type. Reading does not mark it changed.
   *
   * @throws NoSuchResourceException if the world has none
   */
  public <T> T resource(Class<T> type) {
    return core.resources().cell(type).get();
  }

  /** The resource of this generic type, as {@link #resource(Class)}. */
  public <T> T resource(TypeKey<T> type) {
    return core.resources().cell(type).get();
  }

  /** Whether the world has a resource of this type. */
  public boolean hasResource(Class<?> type) {
    return core.resources().cell(type).isPresent();
  }

  /** Whether the world has a resource of this generic type. */
  public boolean hasResource(TypeKey<?> type) {
    return core.resources().cell(type).isPresent();
  }

  /** Drops the resource of this type, and returns whether there was one. */
  public boolean removeResource(Class<?> type) {
    return core.resources().cell(type).clear();
  }

  /** Drops the resource of this generic type, and returns whether there was one. */
  public boolean removeResource(TypeKey<?> type) {
    return core.resources().cell(type).clear();
  }

  /**
   * Requests the next value of one of the app's states, as {@code NextState.set} does. It takes
   * effect in the next transition, and the last request wins. If it is the current value, the state
   * exits and enters again.
   *
   * <pre>{@code
   * world.setState(Mode.GAME);
   * }</pre>
   *
   * @throws IllegalArgumentException if no state of the value's type was added to this world's app,
   *     or the state is computed
   */
  public void setState(Object value) {
    Objects.requireNonNull(value, "A state cannot be null.");
    StateDoor states = StateDoor.of(this);
    if (states == null) {
      throw new IllegalArgumentException(
          "Cannot set the state "
              + value
              + ", because this world belongs to no app. Use app.world(), and add the state with"
              + " app.addState().");
    }
    states.request(value);
  }

  /** A writer for messages of this type, for use outside systems. */
  public <T> MessageWriter<T> messageWriter(Class<T> type) {
    return messageWriter(TypeKey.of(type));
  }

  /** A writer for messages of this generic type. */
  public <T> MessageWriter<T> messageWriter(TypeKey<T> type) {
    return core.messages().queue(type).writer();
  }

  /** A new reader with a cursor of its own, which starts at the oldest message still kept. */
  public <T> MessageReader<T> messageReader(Class<T> type) {
    return messageReader(TypeKey.of(type));
  }

  /** A new reader for messages of this generic type. */
  public <T> MessageReader<T> messageReader(TypeKey<T> type) {
    return core.messages().queue(type).newReader();
  }

  /**
   * Drops the messages written before the previous call, so that each survives one. An {@code App}
   * calls it at the start of every update.
   */
  public void swapMessageBuffers() {
    core.messages().swap();
  }

  /** The schedule with this label, made empty on first use. */
  public Schedule schedule(Class<? extends ScheduleLabel> label) {
    return core.schedules().get(label);
  }

  /** The schedule with this label value, made empty on first use. Labels compare by equality. */
  public Schedule schedule(ScheduleLabel label) {
    return core.schedules().get(label);
  }

  /**
   * Write access to the entity's component, for use outside systems.
   *
   * @throws NoSuchComponentException if it has no such component
   * @throws IllegalArgumentException if the component is immutable
   */
  public <T> Mut<T> mut(Entity entity, Class<T> type) {
    return core.storage().mut(entity.bits(), type);
  }

  /** Spawns bundles of one type, at once and without garbage. */
  public <B> Spawner<B> spawner(Class<B> bundle) {
    return core.changes().spawner(bundle);
  }

  /** A new cloner, which copies all of an entity's components unless it is told otherwise. */
  public EntityCloner cloner() {
    return core.newCloner();
  }

  /** Changes what a component does in this world: its hooks, requirements and cloning. */
  public <T> ComponentConfig<T> configure(Class<T> component) {
    return core.storage().configure(component);
  }

  /** Write access to the resource of this type, for use outside systems. */
  public <T> ResMut<T> resourceMut(Class<T> type) {
    return resourceMut(TypeKey.of(type));
  }

  /** Write access to the resource of this generic type. */
  public <T> ResMut<T> resourceMut(TypeKey<T> type) {
    return core.resources().writer(type);
  }

  /** The kept messages of this type, to look at, drain or clear. */
  public <T> MessageBuffer<T> messages(Class<T> type) {
    return messages(TypeKey.of(type));
  }

  /** The kept messages of this generic type. */
  public <T> MessageBuffer<T> messages(TypeKey<T> type) {
    return core.messages().buffer(type);
  }

  /**
   * A new query for a component, a view, {@link Entity} or a {@code @QueryData} type. Keep it to
   * use it again.
   */
  public <T> Query<T> query(Class<T> data, Filter... filters) {
    return query(TypeKey.of(data), filters);
  }

  /** A new query for data of a generic type, such as {@code Mut<Inventory>}. */
  public <T> Query<T> query(TypeKey<T> data, Filter... filters) {
    return core.queries().query(data, filters);
  }

  /** Starts a query whose components are chosen at run time. */
  public DynamicQuery.Builder queryBuilder() {
    return core.queries().builder();
  }

  /** The number by which this world knows a component. */
  public int componentId(Class<?> component) {
    return core.queries().componentId(component);
  }

  /** A new reader of the entities that lose this component from now on. */
  public <T> RemovedComponents<T> removed(Class<T> component) {
    return core.storage().stores().removalReader(component);
  }

  /**
   * Drops the removals logged before the previous call. An {@code App} calls it after every update.
   */
  public void swapRemovalLogs() {
    core.storage().stores().swapRemovalLogs();
  }

  /**
   * Adds an observer, which watches these entities or, given none, everything.
   *
   * @return the observer's own entity; despawning it ends the observer
   */
  public Entity observe(SystemDescriptor<? extends On<?>, ?> observer, Entity... watched) {
    return core.observers().observe(observer, watched);
  }

  /** Runs the event's observers, and then their commands. */
  public void trigger(Object event) {
    core.observers().trigger(event, null);
  }

  /** Runs those of the event's observers that the strategy chooses, and then their commands. */
  public <E> void trigger(E event, Trigger<E> strategy) {
    core.observers().trigger(event, strategy);
  }

  /** The world's own queue. It is applied by {@link #flush} and by the next structural change. */
  public Commands commands() {
    return core.worldCommands().commands();
  }

  /** Applies what {@link #commands} holds. */
  public void flush() {
    core.worldCommands().flush();
  }

  /** Walks the graph of a relationship, such as {@code ChildOf}. */
  public Related related(Class<?> relationship) {
    return core.relationships().related(relationship);
  }

  /** Runs systems outside any schedule. */
  public OneShotSystems systems() {
    return core.oneShots();
  }

  /** Chooses what happens when a system, an observer or a command fails. */
  public void setErrorHandler(ErrorHandler handler) {
    core.errors().setHandler(handler);
  }

  /**
   * Sets how many threads may run systems, the caller's included. The default is one for each
   * processor. It changes no result, only the time taken.
   */
  public void setThreads(int count) {
    core.threading().workers().setThreads(count);
  }

  /**
   * Sets how much time threads must save a group of systems for it to use them. The default is 100
   * microseconds; with zero, systems that can overlap always may.
   */
  public void setParallelThreshold(Duration saving) {
    core.threading().setThreshold(saving);
  }

  /** Copies the world's entities, components and reflected resources, to go back to later. */
  public Snapshot snapshot() {
    return snapshot(SnapshotOptions.defaults());
  }

  /**
   * Copies what the options choose.
   *
   * @throws IllegalArgumentException if nothing says how to copy a mutable value
   * @throws IllegalStateException if the structure is locked or commands are waiting
   */
  public Snapshot snapshot(SnapshotOptions options) {
    Snapshot snapshot = new Snapshot(core.newImage(options.rules));
    snapshot.capture();
    return snapshot;
  }

  /** What {@link Snapshot#hash} would give for a snapshot taken now. Nothing is copied. */
  public long stateHash() {
    return stateHash(SnapshotOptions.defaults());
  }

  /** The hash of what the options choose. */
  public long stateHash(SnapshotOptions options) {
    return core.newImage(options.rules).hashOfWorld();
  }
}
