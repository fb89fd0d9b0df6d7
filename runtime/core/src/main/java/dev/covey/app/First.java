package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that opens each frame. */
public final class First implements ScheduleLabel {
  private First() {}
}
