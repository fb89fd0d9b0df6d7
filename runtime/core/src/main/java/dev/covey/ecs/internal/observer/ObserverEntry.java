package dev.covey.ecs.internal.observer;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.system.SystemRunner;
import dev.covey.ecs.spi.EventType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One observer in one world. */
final class ObserverEntry {
  final long entity;
  final SystemRunner runner;
  final EventType<?> event;
  final List<Store<?>> components;
  final String name;
  private final int[] componentIds;

  /** The living entities that it watches; empty if it watches all. */
  final Set<Entity> watched;

  /** The last hop at which it ran. */
  long lastHop;

  ObserverEntry(
      long entity,
      SystemRunner runner,
      EventType<?> event,
      List<Store<?>> components,
      List<Entity> watched) {
    this.entity = entity;
    this.runner = runner;
    this.event = event;
    this.components = components;
    this.watched = new LinkedHashSet<>(watched);
    this.name = runner.config().name();
    this.componentIds = components.stream().mapToInt(Store::id).toArray();
  }

  /** Whether it names this component or, given null, none at all. */
  boolean matches(@Nullable Store<?> component) {
    if (component == null) {
      return componentIds.length == 0;
    }
    for (int id : componentIds) {
      if (id == component.id()) {
        return true;
      }
    }
    return false;
  }
}
