package dev.covey.signal;

import dev.covey.ecs.Entity;

/** A handle to a node that reads sources. */
public sealed interface Subscriber permits Computed, Effect, Action {
  /** The node's entity. */
  Entity entity();
}
