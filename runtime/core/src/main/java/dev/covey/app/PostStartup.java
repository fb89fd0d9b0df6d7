package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that runs once, after {@link Startup}. */
public final class PostStartup implements ScheduleLabel {
  private PostStartup() {}
}
