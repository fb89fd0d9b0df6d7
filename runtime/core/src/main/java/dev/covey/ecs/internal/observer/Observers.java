package dev.covey.ecs.internal.observer;

import dev.covey.annotation.Lifecycle;
import dev.covey.ecs.Add;
import dev.covey.ecs.Despawn;
import dev.covey.ecs.Discard;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Insert;
import dev.covey.ecs.On;
import dev.covey.ecs.Remove;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.Trigger;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.Failures;
import dev.covey.ecs.internal.Observing;
import dev.covey.ecs.internal.command.DirectChanges;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.system.ParameterSources;
import dev.covey.ecs.internal.system.SystemConfig;
import dev.covey.ecs.internal.system.SystemRunner;
import dev.covey.ecs.spi.EventType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A world's observers, filed by what they watch, each list in the order of addition. */
@SuppressWarnings("EnumOrdinal") // The numbers never leave memory.
public final class Observers {
  private static final Map<Lifecycle, Object> LIFECYCLE_EVENTS =
      new EnumMap<>(
          Map.of(
              Lifecycle.ADD, new Add(),
              Lifecycle.INSERT, new Insert(),
              Lifecycle.DISCARD, new Discard(),
              Lifecycle.REMOVE, new Remove(),
              Lifecycle.DESPAWN, new Despawn()));

  private final ParameterSources sources;
  private final DirectChanges changes;
  private final Map<Entity, ObserverEntry> byOwnEntity = new LinkedHashMap<>();
  private final IdentityHashMap<EventType<?>, List<ObserverEntry>> everywhere =
      new IdentityHashMap<>();
  private final List<@Nullable List<ObserverEntry>> byWatchedIndex = new ArrayList<>();
  private final @Nullable Moment[] observedMoments = new Moment[Lifecycle.values().length];
  private final BitSet involvedIndexes = new BitSet();
  // Always empty. It is an ArrayList like the others, so that calls on them all stay direct.
  private final List<ObserverEntry> nobody = new ArrayList<>();
  private final List<Store<?>> alone = new ArrayList<>();
  private final Dispatcher dispatcher;

  public Observers(ParameterSources sources, DirectChanges changes, Errors errors) {
    this.changes = changes;
    this.sources = sources;
    this.dispatcher =
        new Dispatcher(
            sources.storage(), sources.worldCommands(), sources.relationships(), errors, this);
  }

  public Entity observe(SystemDescriptor<? extends On<?>, ?> observer, Entity... watched) {
    Entity entity = sources.world().spawn(new Observing());
    attach(entity.bits(), observer, List.of(watched));
    return entity;
  }

  public void trigger(Object event, @Nullable Trigger<?> strategy) {
    sources.storage().structure().checkUnlocked();
    RuntimeException thrown = null;
    try {
      dispatch(event, strategy);
    } catch (RuntimeException e) {
      // Observers may have run already: what they queued must not wait for some later change.
      thrown = e;
    }
    Failures.rethrow(sources.worldCommands().settleAfter(null, thrown));
  }

  /** Makes a spawned entity the observer, or despawns it and throws. */
  public void attach(long entity, SystemDescriptor<?, ?> observer, List<Entity> watched) {
    try {
      add(bind(entity, SystemConfig.of(observer), watched));
    } catch (RuntimeException e) {
      changes.despawn(entity);
      throw e;
    }
  }

  /** Runs observers, and leaves their commands queued. With no strategy, uses the event's own. */
  @SuppressWarnings("unchecked") // A strategy comes with an event of its type.
  public void dispatch(Object event, @Nullable Trigger<?> strategy) {
    sources.storage().structure().checkUnlocked();
    EventType<?> type = Companions.eventFor(event);
    dispatcher.fire(event, type, (Trigger<Object>) (strategy != null ? strategy : type));
  }

  public void fire(Lifecycle when, long entity, List<Store<?>> components) {
    Moment moment = observedMoments[when.ordinal()];
    if (moment != null) {
      dispatcher.fireAt(moment, entity, components);
    }
  }

  public void fire(Lifecycle when, long entity, Store<?> component) {
    Moment moment = observedMoments[when.ordinal()];
    if (moment == null) {
      return;
    }
    if (involves(entity)) {
      alone.clear();
      alone.add(component);
      dispatcher.fireAt(moment, entity, alone);
    } else {
      dispatcher.fireAtUnwatched(moment, entity, component);
    }
  }

  /** The observers of an event that watch no particular entity. */
  List<ObserverEntry> everywhere(EventType<?> event) {
    List<ObserverEntry> found = everywhere.get(event);
    return found != null ? found : nobody;
  }

  /** The observers, of any event, that watch this entity. */
  List<ObserverEntry> watching(long entity) {
    int index = (int) entity;
    List<ObserverEntry> found =
        index >= 0 && index < byWatchedIndex.size() && sources.storage().entities().isAlive(entity)
            ? byWatchedIndex.get(index)
            : null;
    return found != null ? found : nobody;
  }

  /** Whether the entity may be an observer, or watched by one. */
  public boolean involves(long entity) {
    return involvedIndexes.get((int) entity);
  }

  /** Called before every despawn, so it must be cheap. */
  public void forget(long entity) {
    if (involves(entity)) {
      involvedIndexes.clear((int) entity);
      drop(Entity.fromBits(entity));
    }
  }

  public void clampTicks(int now) {
    byOwnEntity.values().forEach(entry -> entry.runner.clampTicks(now));
  }

  private ObserverEntry bind(long entity, SystemConfig<?, ?> config, List<Entity> watched) {
    SystemConfig.Observed observed = config.observed();
    if (observed == null) {
      throw new IllegalArgumentException(
          config + " is not an observer. Mark its method @Observes.");
    }
    watched.forEach(each -> sources.storage().entities().requireTable(each.bits()));
    return new ObserverEntry(
        entity,
        new SystemRunner(sources, config, sources.worldCommands().queue()),
        Companions.event(observed.event().rawType()),
        observed.components().stream().<Store<?>>map(sources.storage().stores()::of).toList(),
        watched);
  }

  @SuppressWarnings("ReferenceEquality") // An event has one companion.
  private void add(ObserverEntry entry) {
    byOwnEntity.put(Entity.fromBits(entry.entity), entry);
    involvedIndexes.set((int) entry.entity);
    if (entry.watched.isEmpty()) {
      everywhere.computeIfAbsent(entry.event, _ -> new ArrayList<>()).add(entry);
    }
    for (Entity each : entry.watched) {
      while (byWatchedIndex.size() <= each.index()) {
        byWatchedIndex.add(null);
      }
      List<ObserverEntry> list = byWatchedIndex.get(each.index());
      if (list == null) {
        list = new ArrayList<>(1);
        byWatchedIndex.set(each.index(), list);
      }
      list.add(entry);
      involvedIndexes.set(each.index());
    }
    LIFECYCLE_EVENTS.forEach((when, event) -> {
      if (Companions.eventFor(event) == entry.event) {
        observedMoments[when.ordinal()] =
            new Moment(
                event,
                entry.event,
                everywhere.computeIfAbsent(entry.event, _ -> new ArrayList<>()));
        entry.components.forEach(component -> component.gainListener(when));
        if (entry.components.isEmpty()) {
          sources.storage().callbacks().listenToAll();
        }
      }
    });
  }

  @SuppressWarnings("ReferenceEquality") // An event has one companion.
  private void drop(Entity entity) {
    ObserverEntry own = byOwnEntity.remove(entity);
    if (own != null) {
      everywhere.getOrDefault(own.event, new ArrayList<>()).remove(own);
      own.watched.forEach(each -> watching(each.bits()).remove(own));
      for (Moment moment : observedMoments) {
        if (moment != null && moment.type == own.event) {
          moment.refresh();
        }
      }
    }
    for (ObserverEntry entry : watching(entity.bits())) {
      entry.watched.remove(entity);
      if (entry.watched.isEmpty()) {
        sources.worldCommands().queue().tryDespawn(entry.entity);
      }
    }
    if (entity.index() < byWatchedIndex.size()) {
      byWatchedIndex.set(entity.index(), null);
    }
  }
}
