package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule, run once a frame, from which the time plugin runs the fixed steps that are due. */
public final class RunFixedMainLoop implements ScheduleLabel {
  private RunFixedMainLoop() {}
}
