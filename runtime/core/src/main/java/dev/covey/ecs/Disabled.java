package dev.covey.ecs;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;

/** Hides its entity from every query that does not name this component. Children stay visible. */
@Component
@Reflect
public record Disabled() {}
