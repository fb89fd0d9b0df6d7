package dev.covey.ecs.internal.observer;

import dev.covey.ecs.Entity;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.system.SystemRunner;
import dev.covey.ecs.spi.EventType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One observer in one world. */
final class ObserverEntry {
  final long entity;
  final SystemRunner runner;
  final EventType<?> event;
  final List<Store<?>> components;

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
  }
}
