package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that closes each frame. */
public final class Last implements ScheduleLabel {
  private Last() {}
}
