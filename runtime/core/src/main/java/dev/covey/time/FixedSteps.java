package dev.covey.time;

import dev.covey.ecs.SystemSet;

/** The set in {@code RunFixedMainLoop} that runs the fixed steps, to order other systems around. */
public final class FixedSteps implements SystemSet {
  private FixedSteps() {}
}
