package dev.covey.ecs.spi;

import dev.covey.ecs.Trigger;

/**
 * The generated companion of an event, and the trigger that its annotation describes.
 *
 * @param <E> the event type
 */
public abstract class EventType<E> implements Trigger<E> {
  /** Called by the generated subclass. */
  protected EventType() {}
}
