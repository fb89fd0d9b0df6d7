package dev.covey.ecs;

import org.jspecify.annotations.Nullable;

/**
 * The event that an observer is handling. It is valid until the observer returns.
 *
 * @param <E> the event type
 */
public interface On<E> {
  /** The event. If it is a class, later observers see changes made to it. */
  E event();

  /** Whether the event is aimed at an entity. */
  boolean hasTarget();

  /**
   * The entity that the event has reached.
   *
   * @throws IllegalStateException if it is aimed at none
   */
  Entity target();

  /** The entity at which a propagating event started; otherwise the same as {@link #target}. */
  Entity originalTarget();

  /** The component through which this observer matched, or null if it names none. */
  @Nullable Class<?> component();

  /** The observer's own entity. */
  Entity observer();

  /** Whether the event will travel on, once all observers of this target have run. */
  boolean isPropagating();

  /** Stops or starts the event's travel. It has no effect on an event that has no route. */
  void propagate(boolean onward);
}
