package dev.covey.ecs;

import java.util.List;
import java.util.Optional;

/**
 * Walks the graph of one relationship, without recursion. The words suit {@link ChildOf}: an
 * entity's target is its parent, and its sources are its children.
 *
 * <p>Each method throws {@link NoSuchEntityException} if the entity is not alive. A walk that comes
 * upon a loop throws an {@link IllegalStateException} that names it.
 */
public interface Related {
  /** The entity that this one points at. */
  Optional<Entity> target(Entity entity);

  /** The entities that point at this one, in order. The list is read-only and is not a copy. */
  List<Entity> sources(Entity entity);

  /** The target, its target and so on, nearest first. */
  List<Entity> ancestors(Entity entity);

  /** The last ancestor, or the entity itself if it has none. */
  Entity root(Entity entity);

  /** The sources, their sources and so on, level by level. */
  List<Entity> descendants(Entity entity);

  /** The descendants, each followed by its own. */
  List<Entity> descendantsDepthFirst(Entity entity);

  /** The descendants that have no sources, depth first. */
  List<Entity> leaves(Entity entity);

  /** The other sources of this entity's target. */
  List<Entity> siblings(Entity entity);
}
