package dev.covey.app;

import dev.covey.annotation.Component;
import dev.covey.ecs.internal.door.SharedTypes;
import java.util.Objects;

/** Despawns its entity when a state takes a value, before the systems of that entry. */
@Component
public final class DespawnOnEnter {
  static {
    SharedTypes.add(DespawnOnEnter.class, scope -> States.stableText(scope.state));
  }

  private final Object state;

  /** Ties an entity to this state value. */
  public DespawnOnEnter(Object state) {
    this.state = Objects.requireNonNull(state, "state");
  }

  /** The state value. */
  public Object state() {
    return state;
  }
}
