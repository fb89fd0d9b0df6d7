package dev.covey.app;

import dev.covey.annotation.Component;
import dev.covey.ecs.internal.door.SharedTypes;
import java.util.Objects;

/** Despawns its entity when a state leaves a value, after the systems of that exit. */
@Component
public final class DespawnOnExit {
  static {
    SharedTypes.add(DespawnOnExit.class, scope -> States.stableText(scope.state));
  }

  private final Object state;

  /** Ties an entity to this state value. */
  public DespawnOnExit(Object state) {
    this.state = Objects.requireNonNull(state, "state");
  }

  /** The state value. */
  public Object state() {
    return state;
  }
}
