package dev.covey.ecs;

import dev.covey.annotation.Event;

/** The event for {@link dev.covey.annotation.Lifecycle#REMOVE}: a component is about to go. */
@Event
public record Remove() {}
