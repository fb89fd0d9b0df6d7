package dev.covey.ecs;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Relationship;

/**
 * Makes its entity the last of the parent's {@link Children}. Despawning the parent despawns it.
 *
 * @param parent the entity above this one
 */
@Component
@Reflect(
    tuple = true,
    aliases = {"bevy_hierarchy::components::parent::Parent", "bevy_ecs::hierarchy::ChildOf"})
@Relationship(Children.class)
public record ChildOf(Entity parent) {}
