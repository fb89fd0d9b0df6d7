package dev.covey.ecs;

import dev.covey.reflect.Dynamic;
import java.util.function.BiConsumer;

/**
 * Queues changes to one entity. If it is dead when a command runs, removing and despawning are
 * warnings, the {@code try} forms do nothing, and the rest are errors.
 */
public interface EntityCommands {
  /** The entity. */
  Entity id();

  /** Queues an insertion of components and bundles. */
  EntityCommands insert(Object... components);

  /** Queues the insertion of one component or bundle, with no array made for it. */
  EntityCommands insert(Object component);

  /** As {@link #insert}, but keeps the values that the entity has already. */
  EntityCommands insertIfNew(Object... components);

  /** As {@link #insert}, but silent if the entity is dead. */
  EntityCommands tryInsert(Object... components);

  /** Queues the insertion of the component or bundle that the value represents. */
  EntityCommands insertReflected(Dynamic value);

  /** Queues the insertion of the component or bundle with this type path, built from the value. */
  EntityCommands insertReflected(String typePath, Dynamic value);

  /** Queues the removal of a component, or of those of a bundle. */
  EntityCommands remove(Class<?> type);

  /** As {@link #remove}, but silent if the entity is dead. */
  EntityCommands tryRemove(Class<?> type);

  /** Queues the removal of the component or bundle with this type path. */
  EntityCommands removeReflected(String typePath);

  /** Queues the spawn of a child. If this entity is dead by then, it warns and has no parent. */
  EntityCommands withChild(Object... components);

  /** Queues the addition of an observer that watches this entity. */
  EntityCommands observe(SystemDescriptor<? extends On<?>, ?> observer);

  /** Queues any change to this entity. */
  EntityCommands queue(BiConsumer<World, Entity> command);

  /** Queues the entity's end. */
  void despawn();

  /** As {@link #despawn}, but silent if the entity is dead. */
  void tryDespawn();
}
