package dev.covey.scene;

import dev.covey.annotation.Event;
import dev.covey.ecs.Entity;

/**
 * Triggered when the scene of a {@link SceneRoot} has been spawned.
 *
 * @param root the entity with that component
 * @param instance what was spawned
 */
@Event(target = "root")
public record SceneReady(Entity root, SceneInstance instance) {}
