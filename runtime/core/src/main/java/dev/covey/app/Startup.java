package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that runs once, before the first frame. */
public final class Startup implements ScheduleLabel {
  private Startup() {}
}
