package dev.covey.signal;

import dev.covey.ecs.Entity;

/**
 * A handle to a node that others can read.
 *
 * @param <T> what its readers are given
 */
public sealed interface Source<T> permits Signal, Computed, TriggerSignal, OutcomeSource {
  /** The node's entity. */
  Entity entity();
}
