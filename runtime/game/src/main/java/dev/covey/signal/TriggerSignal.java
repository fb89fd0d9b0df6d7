package dev.covey.signal;

import dev.covey.annotation.Reflect;
import dev.covey.ecs.Entity;

/**
 * A handle to a source with no value, which wakes its readers whenever it is fired. In place of a
 * value they are given this handle.
 *
 * @param entity the node
 */
@Reflect
public record TriggerSignal(Entity entity) implements Source<TriggerSignal> {}
