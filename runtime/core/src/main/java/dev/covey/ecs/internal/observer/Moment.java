package dev.covey.ecs.internal.observer;

import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.spi.EventType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A lifecycle event, and those of its observers that watch no particular entity. */
final class Moment {
  final Object event;
  final EventType<?> type;
  final List<ObserverEntry> everywhere;
  private ObserverEntry[] @Nullable [] byComponent = {};

  Moment(Object event, EventType<?> type, List<ObserverEntry> everywhere) {
    this.event = event;
    this.type = type;
    this.everywhere = everywhere;
  }

  /** Those that a change of this component alone concerns, in the order in which they run. */
  ObserverEntry[] observersOf(Store<?> component) {
    int id = component.id();
    ObserverEntry[] found = id < byComponent.length ? byComponent[id] : null;
    return found != null ? found : find(component);
  }

  /** Called when an observer has gone. One that comes makes a new moment. */
  void refresh() {
    Arrays.fill(byComponent, null);
  }

  private ObserverEntry[] find(Store<?> component) {
    ObserverEntry[] found =
        Stream.concat(
                everywhere.stream().filter(entry -> entry.matches(null)),
                everywhere.stream().filter(entry -> entry.matches(component)))
            .toArray(ObserverEntry[]::new);
    byComponent = Arrays.copyOf(byComponent, Math.max(byComponent.length, component.id() + 1));
    byComponent[component.id()] = found;
    return found;
  }
}
