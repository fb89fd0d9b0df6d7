package dev.covey.gpu.camera;

import dev.covey.ecs.SystemSet;

/** The set in {@code PreUpdate}, after input, that works out the {@link WorldCursor}. */
public final class CursorUpdate implements SystemSet {
  private CursorUpdate() {}
}
