package dev.covey.ecs;

import dev.covey.reflect.TypeKey;

/**
 * Where a system that is made from a lambda gets its parameters. What it asks for here is its
 * access, by which it is ordered and run beside other systems.
 *
 * <pre>{@code
 * SystemDescriptor.of("count", parameters -> {
 *   Query<Entity> enemies = parameters.query(Entity.class, Filter.with(Enemy.class));
 *   ResMut<Score> score = parameters.resMut(Score.class);
 *   return () -> score.get().enemiesLeft = enemies.count();
 * });
 * }</pre>
 *
 * <p>Ask for everything before you return the body. Afterwards each method throws an {@link
 * IllegalStateException}. Covey implements this interface, and may add to it.
 *
 * @see SystemDescriptor#of
 */
public interface SystemParameters {
  /** A query for {@code Entity}, a component, one of its views or a {@code @QueryData} type. */
  default <T> Query<T> query(Class<T> data, Filter... filters) {
    return query(TypeKey.of(data), filters);
  }

  /** A query for generic data, such as {@code Mut<Position>}. */
  <T> Query<T> query(TypeKey<T> data, Filter... filters);

  /** Reads a resource, without which the system fails. */
  default <T> Res<T> res(Class<T> type) {
    return res(TypeKey.of(type));
  }

  /** Reads a resource, without which the system fails, for a generic type. */
  <T> Res<T> res(TypeKey<T> type);

  /** Writes a resource, without which the system fails. */
  default <T> ResMut<T> resMut(Class<T> type) {
    return resMut(TypeKey.of(type));
  }

  /** Writes a resource, without which the system fails, for a generic type. */
  <T> ResMut<T> resMut(TypeKey<T> type);

  /** Reads a resource that may be missing. */
  default <T> OptionalRes<T> optionalRes(Class<T> type) {
    return optionalRes(TypeKey.of(type));
  }

  /** Reads a resource that may be missing, for a generic type. */
  <T> OptionalRes<T> optionalRes(TypeKey<T> type);

  /** Writes a resource that may be missing. */
  default <T> OptionalResMut<T> optionalResMut(Class<T> type) {
    return optionalResMut(TypeKey.of(type));
  }

  /** Writes a resource that may be missing, for a generic type. */
  <T> OptionalResMut<T> optionalResMut(TypeKey<T> type);

  /** Reads messages, with a cursor of its own. */
  default <T> MessageReader<T> messageReader(Class<T> type) {
    return messageReader(TypeKey.of(type));
  }

  /** Reads messages, with a cursor of its own, for a generic type. */
  <T> MessageReader<T> messageReader(TypeKey<T> type);

  /** Writes messages. */
  default <T> MessageWriter<T> messageWriter(Class<T> type) {
    return messageWriter(TypeKey.of(type));
  }

  /** Writes messages, for a generic type. */
  <T> MessageWriter<T> messageWriter(TypeKey<T> type);

  /** Reads, replaces and writes messages. */
  default <T> MessageMutator<T> messageMutator(Class<T> type) {
    return messageMutator(TypeKey.of(type));
  }

  /** Reads, replaces and writes messages, for a generic type. */
  <T> MessageMutator<T> messageMutator(TypeKey<T> type);

  /** Queues changes for the next sync point. */
  Commands commands();

  /** Queues spawns of one bundle. */
  <B> Spawner<B> spawner(Class<B> bundle);

  /** Tells which entities have lost a component. */
  <T> RemovedComponents<T> removed(Class<T> component);

  /** Walks a relationship. */
  Related related(Class<?> relationship);

  /** Takes all of the world's data, but not its structure. The system then runs alone. */
  DeferredWorld deferredWorld();

  /** Takes the whole world. The system then runs alone. */
  World world();

  /** Declares that the system reads an object outside the world, which others may write. */
  void reads(Object shared);

  /** Declares that the system changes an object outside the world, which others may use. */
  void writes(Object shared);

  /** Keeps the system on the thread that runs the schedule. */
  void onMainThread();
}
