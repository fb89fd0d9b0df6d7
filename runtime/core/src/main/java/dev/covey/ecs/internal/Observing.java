package dev.covey.ecs.internal;

import dev.covey.annotation.Component;

/** Marks an observer's own entity, and hides it from queries. */
@Component
public record Observing() {}
