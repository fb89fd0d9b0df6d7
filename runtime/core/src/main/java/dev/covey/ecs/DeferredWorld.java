package dev.covey.ecs;

import dev.covey.reflect.TypeKey;

/**
 * A world whose data can be read and written, and whose structure can be changed only by commands.
 * Hooks and observers get it. Each method does what that of {@link World} does.
 */
public interface DeferredWorld {
  /** The entity's component. */
  <T> T get(Entity entity, Class<T> type);

  /** Write access to the entity's component. */
  <T> Mut<T> mut(Entity entity, Class<T> type);

  /** Whether the entity has the component. */
  boolean has(Entity entity, Class<?> type);

  /** Whether the entity has been spawned and not despawned. */
  boolean isAlive(Entity entity);

  /** The resource of this type. */
  <T> T resource(Class<T> type);

  /** The resource of this generic type. */
  <T> T resource(TypeKey<T> type);

  /** Write access to the resource of this type. */
  <T> ResMut<T> resourceMut(Class<T> type);

  /** Whether the world has a resource of this type. */
  boolean hasResource(Class<?> type);

  /** Queues {@link World#setState} on {@link #commands}. */
  default void setState(Object value) {
    commands().setState(value);
  }

  /** A writer for messages of this type. */
  <T> MessageWriter<T> messageWriter(Class<T> type);

  /** A new query. */
  <T> Query<T> query(Class<T> data, Filter... filters);

  /** Walks the graph of a relationship. */
  Related related(Class<?> relationship);

  /** The world's own queue, which is applied as soon as the structure may change again. */
  Commands commands();
}
