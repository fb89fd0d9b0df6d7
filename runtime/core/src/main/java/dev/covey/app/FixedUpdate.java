package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule for logic that needs a constant time step, such as physics. */
public final class FixedUpdate implements ScheduleLabel {
  private FixedUpdate() {}
}
