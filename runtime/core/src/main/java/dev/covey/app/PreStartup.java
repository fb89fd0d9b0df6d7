package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that runs once, before {@link Startup}. */
public final class PreStartup implements ScheduleLabel {
  private PreStartup() {}
}
