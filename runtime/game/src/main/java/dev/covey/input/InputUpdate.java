package dev.covey.input;

import dev.covey.app.PreUpdate;
import dev.covey.ecs.SystemSet;

/**
 * The set in {@link PreUpdate} that applies the frame's input. Send before it, and read after it.
 */
public final class InputUpdate implements SystemSet {
  private InputUpdate() {}
}
