package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/**
 * The schedule in which states change: before {@link PreStartup}, and after each {@link PreUpdate}.
 */
public final class StateTransition implements ScheduleLabel {
  private StateTransition() {}
}
