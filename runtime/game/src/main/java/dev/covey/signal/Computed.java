package dev.covey.signal;

import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;

/**
 * A handle to a memoised function of other nodes.
 *
 * @param <T> the value's type
 * @param entity the node
 */
@Reflect
public record Computed<T>(Entity entity) implements Source<T>, Subscriber {
  /** As a source whose readers run after a failure too, and are given the value or the error. */
  public Source<Outcome<T>> outcome() {
    return new OutcomeSource<>(entity);
  }
}
