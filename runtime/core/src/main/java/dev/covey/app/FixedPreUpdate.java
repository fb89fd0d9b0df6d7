package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that prepares what {@link FixedUpdate} reads. */
public final class FixedPreUpdate implements ScheduleLabel {
  private FixedPreUpdate() {}
}
