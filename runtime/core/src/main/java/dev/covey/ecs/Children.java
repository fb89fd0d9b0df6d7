package dev.covey.ecs;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.RelationshipTarget;
import java.util.Iterator;
import java.util.List;

/**
 * The entities that are a {@link ChildOf} this one, in the order in which they became so. The world
 * adds it with the first and removes it with the last.
 *
 * @param entities a read-only list, which follows later changes
 */
@Component
@Reflect(
    tuple = true,
    aliases = {"bevy_hierarchy::components::children::Children", "bevy_ecs::hierarchy::Children"})
@RelationshipTarget(value = ChildOf.class, linkedDespawn = true)
public record Children(List<Entity> entities) implements Iterable<Entity> {
  @Override
  public Iterator<Entity> iterator() {
    return entities.iterator();
  }
}
