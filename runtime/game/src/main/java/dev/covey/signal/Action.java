package dev.covey.signal;

import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;

/**
 * A handle to work that starts off the frame thread when a source changes.
 *
 * @param entity the node
 */
@Reflect
public record Action(Entity entity) implements Subscriber {}
