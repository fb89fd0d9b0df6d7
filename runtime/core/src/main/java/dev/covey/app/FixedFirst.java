package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that opens each fixed step. */
public final class FixedFirst implements ScheduleLabel {
  private FixedFirst() {}
}
