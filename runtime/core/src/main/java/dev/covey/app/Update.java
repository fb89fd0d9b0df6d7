package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that holds game logic, and is the default. */
public final class Update implements ScheduleLabel {
  private Update() {}
}
