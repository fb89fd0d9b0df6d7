package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that closes each fixed step. */
public final class FixedLast implements ScheduleLabel {
  private FixedLast() {}
}
