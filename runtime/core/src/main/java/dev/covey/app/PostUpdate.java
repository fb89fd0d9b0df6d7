package dev.covey.app;

import dev.covey.ecs.ScheduleLabel;

/** The schedule that reacts to what game logic did. */
public final class PostUpdate implements ScheduleLabel {
  private PostUpdate() {}
}
