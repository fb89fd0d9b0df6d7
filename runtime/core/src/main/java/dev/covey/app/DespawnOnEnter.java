package dev.covey.app;

import dev.covey.annotation.Component;
import java.util.Objects;

/** Despawns its entity when a state takes a value, before the systems of that entry. */
@Component
public final class DespawnOnEnter {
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
