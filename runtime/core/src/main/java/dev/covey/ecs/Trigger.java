package dev.covey.ecs;

/**
 * Chooses the observers that an event reaches, and their order.
 *
 * @param <E> the event type
 */
@FunctionalInterface
public interface Trigger<E> {
  /** Runs observers through {@code observers}, which is valid until this method returns. */
  void fire(E event, Dispatch observers);

  /** Reaches only the observers that watch no entity and no component. */
  static <E> Trigger<E> global() {
    return (event, observers) -> observers.global();
  }

  /** Aims at an entity and, if some are given, at components. */
  static <E> Trigger<E> at(Entity target, Class<?>... components) {
    return (event, observers) -> observers.at(target, components);
  }

  /** Aims at an entity, and then at each one that the relationship leads to. */
  static <E> Trigger<E> along(Entity start, Class<?> relationship) {
    return (event, observers) -> observers.along(start, relationship, true);
  }
}
