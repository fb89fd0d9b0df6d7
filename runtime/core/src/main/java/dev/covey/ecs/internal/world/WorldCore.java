package dev.covey.ecs.internal.world;

import dev.covey.annotation.Lifecycle;
import dev.covey.ecs.Entity;
import dev.covey.ecs.EntityCloner;
import dev.covey.ecs.Filter;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.Trigger;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.WorldClock;
import dev.covey.ecs.internal.bulk.BulkChanges;
import dev.covey.ecs.internal.bulk.BulkDespawn;
import dev.covey.ecs.internal.bulk.Cloner;
import dev.covey.ecs.internal.command.DirectChanges;
import dev.covey.ecs.internal.command.EventSink;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.door.Doors;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.ecs.internal.door.SaveDoor;
import dev.covey.ecs.internal.door.SceneDoor;
import dev.covey.ecs.internal.door.SharedTypes;
import dev.covey.ecs.internal.observer.Hooks;
import dev.covey.ecs.internal.observer.Observers;
import dev.covey.ecs.internal.query.Queries;
import dev.covey.ecs.internal.relationship.Relationships;
import dev.covey.ecs.internal.resource.Messages;
import dev.covey.ecs.internal.resource.Resources;
import dev.covey.ecs.internal.schedule.Schedules;
import dev.covey.ecs.internal.snapshot.SnapshotRules;
import dev.covey.ecs.internal.snapshot.WorldImage;
import dev.covey.ecs.internal.storage.StorageListener;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.internal.system.OneShots;
import dev.covey.ecs.internal.system.ParameterSources;
import dev.covey.ecs.internal.thread.Threading;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the parts of one world and joins them. Only {@link World} holds it; no part does. */
public final class WorldCore extends Doors {
  private final World world;
  private final WorldClock clock;
  private final WorldStorage storage;
  private final Resources resources;
  private final Messages messages;
  private final Queries queries;
  private final WorldCommands worldCommands;
  private final DirectChanges changes;
  private final BulkChanges batches;
  private final Relationships relationships;
  private final OneShots oneShots;
  private final Observers observers;
  private final Schedules schedules;
  private final Errors errors = new Errors();
  private final Threading threading = new Threading();
  private final Hooks hooks;
  private final RemoteDoor remoteDoor;

  /** Makes the empty parts of {@code world}, room by room. */
  public WorldCore(World world) {
    this.world = world;
    Reactions reactions = new Reactions();
    clock = new WorldClock(threading.workers()::isBusy, this::clampTicks);
    storage = new WorldStorage(clock, reactions, world::typeRegistry);
    resources = new Resources(clock);
    messages = new Messages(threading.workers().pieces());
    queries = new Queries(storage, threading.workers());
    worldCommands =
        new WorldCommands(world, storage, errors, reactions, threading.workers().pieces());
    changes = new DirectChanges(storage, worldCommands);
    batches = new BulkChanges(storage, worldCommands, changes);
    relationships = new Relationships(storage, worldCommands.queue(), errors);
    ParameterSources sources =
        new ParameterSources(
            world, storage, resources, messages, queries, worldCommands, relationships);
    oneShots = new OneShots(sources);
    hooks = new Hooks(storage.structure(), worldCommands, errors);
    observers = new Observers(sources, changes, errors);
    schedules = new Schedules(sources, errors, threading);
    remoteDoor = new RemoteOperations(storage, resources, changes, relationships, schedules);
  }

  /** The parts of a world, for tests and endurance runs. */
  static WorldCore behind(World world) {
    return (WorldCore) of(world);
  }

  public WorldClock clock() {
    return clock;
  }

  public WorldStorage storage() {
    return storage;
  }

  public Resources resources() {
    return resources;
  }

  public Messages messages() {
    return messages;
  }

  public Queries queries() {
    return queries;
  }

  public WorldCommands worldCommands() {
    return worldCommands;
  }

  public DirectChanges changes() {
    return changes;
  }

  public BulkChanges batches() {
    return batches;
  }

  public Relationships relationships() {
    return relationships;
  }

  public OneShots oneShots() {
    return oneShots;
  }

  public Observers observers() {
    return observers;
  }

  public Schedules schedules() {
    return schedules;
  }

  public Errors errors() {
    return errors;
  }

  public Threading threading() {
    return threading;
  }

  public EntityCloner newCloner() {
    return new Cloner(world, storage);
  }

  /** Despawns all that the filters match, and returns how many entities did. */
  public int despawnAll(Filter... filters) {
    return BulkDespawn.run(storage, queries, worldCommands, changes, filters);
  }

  /** Makes an image that holds nothing yet. */
  public WorldImage newImage(SnapshotRules rules) {
    return new WorldImage(
        storage,
        resources,
        worldCommands.queue(),
        observers,
        world::typeRegistry,
        new SnapshotRules(
            rules.excluded(),
            rules.resources(),
            SharedTypes.copiersBehind(rules.copiers()),
            SharedTypes.hashersBehind(rules.hashers())));
  }

  @Override
  protected SceneDoor forScenes() {
    return new SceneOperations(storage, worldCommands, changes, relationships);
  }

  @Override
  protected SaveDoor forSaves() {
    return new SaveOperations(storage, worldCommands, changes, relationships);
  }

  @Override
  protected RemoteDoor forRemote() {
    return remoteDoor;
  }

  private void clampTicks(int now) {
    storage.clampTicks(now);
    resources.clampTicks(now);
    schedules.clampTicks(now);
    queries.clampTicks(now);
    observers.clampTicks(now);
    oneShots.clampTicks(now);
  }

  /** Carries the calls that an earlier room makes to a later one. */
  private final class Reactions implements StorageListener, EventSink {
    @Override
    public void registered(Store<?> component) {
      relationships.onRegistered(component);
    }

    @Override
    public void arrived(Lifecycle when, long entity, List<Store<?>> components) {
      hooks.run(when, entity, components);
      observers.fire(when, entity, components);
    }

    @Override
    public void leaving(Lifecycle when, long entity, List<Store<?>> components) {
      observers.fire(when, entity, components);
      hooks.run(when, entity, components);
    }

    @Override
    public void arrived(Lifecycle when, long entity, Store<?> component) {
      hooks.run(when, entity, component);
      observers.fire(when, entity, component);
    }

    @Override
    public void leaving(Lifecycle when, long entity, Store<?> component) {
      observers.fire(when, entity, component);
      hooks.run(when, entity, component);
    }

    @Override
    public void ending(long entity) {
      observers.forget(entity);
    }

    @Override
    public boolean mindsEnding(long entity) {
      return observers.involves(entity);
    }

    @Override
    public void dispatch(Object event, @Nullable Trigger<?> strategy) {
      observers.dispatch(event, strategy);
    }

    @Override
    public void attach(long entity, SystemDescriptor<?, ?> observer, List<Entity> watched) {
      observers.attach(entity, observer, watched);
    }
  }
}
