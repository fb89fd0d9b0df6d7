package dev.covey.ecs;

import dev.covey.annotation.Event;

/** The event for {@link dev.covey.annotation.Lifecycle#DISCARD}: a value is about to go. */
@Event
public record Discard() {}
