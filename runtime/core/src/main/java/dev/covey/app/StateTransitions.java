package dev.covey.app;

import dev.covey.ecs.SystemSet;

/** The set in {@link StateTransition} that changes states, to order other systems around. */
public final class StateTransitions implements SystemSet {
  private StateTransitions() {}
}
