package dev.covey.ecs;

import dev.covey.annotation.Event;

/** The event for {@link dev.covey.annotation.Lifecycle#DESPAWN}: the target is about to end. */
@Event
public record Despawn() {}
