package dev.covey.signal;

import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;

/**
 * A handle to code that runs with the world when a source changes.
 *
 * @param entity the node
 */
@Reflect
public record Effect(Entity entity) implements Subscriber {}
