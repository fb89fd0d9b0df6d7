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

  private final WorldStorage storage;
  private final WorldCommands worldCommands;
  private final Relationships relationships;
  private final Errors errors;
  private final Observers observers;
  private final List<Store<?>> named = new ArrayList<>();
  private @Nullable Object event;
  private @Nullable EventType<?> type;
  private @Nullable Store<?> component;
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

  void fireAt(Object fired, EventType<?> firedType, long entity, List<Store<?>> components) {
    begin(fired, firedType);
    try {
      originalTarget = entity;
      visit(entity, components);
    } finally {
      end();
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
    return component == null ? null : component.type().javaClass();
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
    storage.structure().lock("a trigger");
  }

  private void end() {
    event = null;
    storage.structure().lock(null);
  }

  private void visit(long entity, List<Store<?>> components) {
    event();
    hop++;
    target = entity;
    List<ObserverEntry> everywhere = observers.everywhere(Objects.requireNonNull(type));
    List<ObserverEntry> watching = observers.watching(entity);
    run(everywhere, null);
    run(watching, null);
    for (int i = 0; i < components.size(); i++) {
      run(everywhere, components.get(i));
      run(watching, components.get(i));
    }
  }

  private void run(List<ObserverEntry> entries, @Nullable Store<?> through) {
    for (int i = 0; i < entries.size(); i++) {
      ObserverEntry entry = entries.get(i);
      boolean matches =
          through == null ? entry.components.isEmpty() : entry.components.contains(through);
      if (matches && entry.event == type && entry.lastHop != hop) {
        entry.lastHop = hop;
        component = through;
        run(entry);
      }
    }
  }

  private void run(ObserverEntry entry) {
    CommandQueue commands = worldCommands.queue();
    String previous = commands.setOrigin(entry.runner.config().name());
    observer = entry.entity;
    try {
      entry.runner.runOnce(this);
    } catch (SystemException e) {
      errors.defer(target == NONE ? e : namingTarget(e));
    } finally {
      commands.setOrigin(previous);
      storage.structure().lock("a trigger");
    }
  }

  private SystemException namingTarget(SystemException failure) {
    String message = failure.getMessage() + " (at entity " + Entity.fromBits(target) + ")";
    return failure.isWarning()
        ? SystemException.warning(failure.system(), message, failure.getCause())
        : new SystemException(failure.system(), message, failure.getCause());
  }
}
