package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that prepares what game logic reads, such as input. */
public final class PreUpdate implements ScheduleLabel {
  private PreUpdate() {}
}
