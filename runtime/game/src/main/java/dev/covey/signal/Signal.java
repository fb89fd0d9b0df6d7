package dev.covey.signal;

import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;

/**
 * A handle to state that changes by {@link Signals#send}.
 *
 * @param <T> the value's type
 * @param entity the node
 */
@Reflect
public record Signal<T>(Entity entity) implements Source<T> {
  /** As a source that hands its readers the despawning of this signal as a failure. */
  public Source<Outcome<T>> outcome() {
    return new OutcomeSource<>(entity);
  }
}
