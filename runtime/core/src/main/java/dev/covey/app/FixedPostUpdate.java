package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that reacts to what {@link FixedUpdate} did. */
public final class FixedPostUpdate implements ScheduleLabel {
  private FixedPostUpdate() {}
}
