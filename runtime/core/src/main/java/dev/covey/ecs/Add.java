package dev.covey.ecs;

import dev.covey.annotation.Event;

/** The event for {@link dev.covey.annotation.Lifecycle#ADD}: the target has gained a component. */
@Event
public record Add() {}
