package dev.covey.ecs.internal.observer;

import dev.covey.ecs.DeferredWorld;
import dev.covey.ecs.Dispatch;
import dev.covey.ecs.Entity;
import dev.covey.ecs.On;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.Trigger;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.command.CommandQueue;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.relationship.Relation;
import dev.covey.ecs.internal.relationship.Relationships;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.spi.EventType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes one event to its observers, and is what they see of it. One serves a whole world, because
 * an observer can trigger only by command.
 */
final class Dispatcher implements Dispatch, On<Object> {
  private static final long NONE = -1;
  private static final String TRIGGER = "a trigger";

  private final WorldStorage storage;
  private final WorldCommands worldCommands;
  private final Relationships relationships;
  private final Errors errors;
  private final Observers observers;
  private final List<Store<?>> named = new ArrayList<>();
  private @Nullable Object event;
  private @Nullable EventType<?> type;
  // A lifecycle event is kept afterwards and its component is a number, since storing a reference
  // costs a barrier.
  private @Nullable Moment moment;
  private boolean inMoment;
  private int componentId = -1;
  private long target;
  private long originalTarget;
  private long observer;
  private boolean propagating;
  private long hop;

  Dispatcher(
      WorldStorage storage,
      WorldCommands worldCommands,
      Relationships relationships,
      Errors errors,
      Observers observers) {
    this.storage = storage;
    this.worldCommands = worldCommands;
    this.relationships = relationships;
    this.errors = errors;
    this.observers = observers;
  }

  void fire(Object fired, EventType<?> firedType, Trigger<Object> strategy) {
    begin(fired, firedType);
    try {
      strategy.fire(fired, this);
    } finally {
      end();
    }
  }

  void fireAt(Moment fired, long entity, List<Store<?>> components) {
    begin(fired, entity);
    try {
      visit(fired.type, fired.everywhere, entity, components);
    } finally {
      endMoment();
    }
  }

  /** The same for one component of an entity that has no observers of its own. */
  void fireAtUnwatched(Moment fired, long entity, Store<?> component) {
    begin(fired, entity);
    target = entity;
    try {
      for (ObserverEntry entry : fired.observersOf(component)) {
        componentId = entry.matches(null) ? -1 : component.id();
        run(entry);
      }
    } finally {
      endMoment();
    }
  }

  @Override
  public void global() {
    originalTarget = NONE;
    visit(NONE, List.of());
  }

  @Override
  public void at(Entity entity) {
    originalTarget = bitsOf(entity);
    visit(originalTarget, List.of());
  }

  @Override
  public void at(Entity entity, Class<?>... components) {
    named.clear();
    for (Class<?> each : components) {
      named.add(storage.stores().of(each));
    }
    originalTarget = bitsOf(entity);
    visit(originalTarget, named);
  }

  @Override
  public void along(Entity start, Class<?> relationship, boolean automatic) {
    Relation<?, ?> relation = relationships.of(relationship);
    originalTarget = bitsOf(start);
    propagating = automatic;
    // Observers cannot change the route, so its length is known before they run.
    int distinct = relation.routeLength(originalTarget);
    long current = originalTarget;
    for (int hops = 0; current != NONE; hops++) {
      if (hops == distinct) {
        throw relation.loopFrom(current);
      }
      visit(current, List.of());
      current = propagating ? relation.targetOf(current) : NONE;
    }
  }

  @Override
  public DeferredWorld world() {
    return worldCommands.deferredWorld();
  }

  @Override
  public Object event() {
    if (inMoment && moment != null) {
      return moment.event;
    }
    if (event == null) {
      throw new IllegalStateException(
          "The event is over. Do not keep On or Dispatch after the call.");
    }
    return event;
  }

  @Override
  public boolean hasTarget() {
    return target != NONE;
  }

  @Override
  public Entity target() {
    return Entity.fromBits(aimedAt(target));
  }

  @Override
  public Entity originalTarget() {
    return Entity.fromBits(aimedAt(originalTarget));
  }

  @Override
  public @Nullable Class<?> component() {
    return componentId < 0 ? null : storage.stores().get(componentId).type().javaClass();
  }

  @Override
  public Entity observer() {
    return Entity.fromBits(observer);
  }

  @Override
  public boolean isPropagating() {
    return propagating;
  }

  @Override
  public void propagate(boolean onward) {
    propagating = onward;
  }

  private long bitsOf(@Nullable Entity entity) {
    if (entity == null) {
      throw new IllegalArgumentException(event() + " is aimed at no entity: its target is null.");
    }
    return entity.bits();
  }

  private long aimedAt(long entity) {
    if (entity == NONE) {
      throw new IllegalStateException(
          event()
              + " is aimed at no entity. Name its field in @Event(target = ...), or ask hasTarget() first.");
    }
    return entity;
  }

  private void begin(Object fired, EventType<?> firedType) {
    event = fired;
    type = firedType;
    propagating = false;
    storage.structure().lock(TRIGGER);
  }

  private void begin(Moment fired, long entity) {
    if (moment != fired) {
      moment = fired;
    }
    inMoment = true;
    propagating = false;
    originalTarget = entity;
  }

  private void endMoment() {
    inMoment = false;
    storage.structure().lock(null);
  }

  private void end() {
    event = null;
    storage.structure().lock(null);
  }

  private void visit(long entity, List<Store<?>> components) {
    event();
    EventType<?> fired = Objects.requireNonNull(type);
    try {
      visit(fired, observers.everywhere(fired), entity, components);
    } finally {
      storage.structure().lock(TRIGGER);
    }
  }

  private void visit(
      EventType<?> fired, List<ObserverEntry> everywhere, long entity, List<Store<?>> components) {
    hop++;
    target = entity;
    List<ObserverEntry> watching = observers.watching(entity);
    for (int i = -1; i < components.size(); i++) {
      Store<?> through = i < 0 ? null : components.get(i);
      run(fired, everywhere, through);
      if (!watching.isEmpty()) {
        run(fired, watching, through);
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // An event has one companion.
  private void run(EventType<?> fired, List<ObserverEntry> entries, @Nullable Store<?> through) {
    for (int i = 0; i < entries.size(); i++) {
      ObserverEntry entry = entries.get(i);
      if (entry.matches(through) && entry.event == fired && entry.lastHop != hop) {
        entry.lastHop = hop;
        componentId = through == null ? -1 : through.id();
        run(entry);
      }
    }
  }

  private void run(ObserverEntry entry) {
    CommandQueue commands = worldCommands.queue();
    commands.setOrigin(entry.name);
    observer = entry.entity;
    storage.structure().lock(entry.name);
    storage.clock().clampTicks();
    try {
      entry.runner.run(storage.clock().claimTick(), true, this);
    } catch (SystemException e) {
      errors.defer(target == NONE ? e : namingTarget(e));
    } finally {
      commands.setOrigin(null);
    }
  }

  private SystemException namingTarget(SystemException failure) {
    String message = failure.getMessage() + " (at entity " + Entity.fromBits(target) + ")";
    return failure.isWarning()
        ? SystemException.warning(failure.system(), message, failure.getCause())
        : new SystemException(failure.system(), message, failure.getCause());
  }
}
