package dev.covey.signal;

import dev.covey.ecs.SystemSet;

/** The set in {@code PreUpdate} where sends take effect, to order other systems around. */
public final class SignalUpdate implements SystemSet {
  private SignalUpdate() {}
}
