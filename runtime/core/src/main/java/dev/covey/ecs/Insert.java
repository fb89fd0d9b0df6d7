package dev.covey.ecs;

import dev.covey.annotation.Event;

/** The event for {@link dev.covey.annotation.Lifecycle#INSERT}: a value has been inserted. */
@Event
public record Insert() {}
