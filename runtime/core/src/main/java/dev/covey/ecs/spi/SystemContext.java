package dev.covey.ecs.spi;

import dev.covey.ecs.Commands;
import dev.covey.ecs.DeferredWorld;
import dev.covey.ecs.MessageMutator;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.OptionalRes;
import dev.covey.ecs.OptionalResMut;
import dev.covey.ecs.Related;
import dev.covey.ecs.RemovedComponents;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.Spawner;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeKey;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Hands a system its parameters. What a system asks for here is its access set. */
public interface SystemContext {
  /** The rows that match. */
  QueryRows rows(QuerySpec spec);

  /** Reads a resource. */
  <T> Res<T> res(TypeKey<T> type);

  /** Writes a resource. */
  <T> ResMut<T> resMut(TypeKey<T> type);

  /** Reads a resource that the world may lack. */
  <T> OptionalRes<T> optionalRes(TypeKey<T> type);

  /** Writes a resource that the world may lack. */
  <T> OptionalResMut<T> optionalResMut(TypeKey<T> type);

  /** Skips the system while the resource is missing, and returns the resource. */
  default <R extends OptionalRes<?>> R ifPresent(R resource) {
    skipUnless(resource::isPresent);
    return resource;
  }

  /** Reads messages. */
  <T> MessageReader<T> messageReader(TypeKey<T> type);

  /** Writes messages. */
  <T> MessageWriter<T> messageWriter(TypeKey<T> type);

  /** Changes messages. */
  <T> MessageMutator<T> messageMutator(TypeKey<T> type);

  /** Defers changes. */
  Commands commands();

  /** Takes the whole world, to the exclusion of all other systems. */
  World world();

  /** Spawns bundles through the system's commands. */
  <B> Spawner<B> spawner(Class<B> bundle);

  /** Reads the removals of a component. */
  <T> RemovedComponents<T> removed(Class<T> component);

  /** Reads the graph of a relationship. */
  Related related(Class<?> relationship);

  /** Takes all of the world's data, but not its structure. */
  DeferredWorld deferredWorld();

  /** Skips the system, silently, whenever the test fails. */
  void skipUnless(BooleanSupplier test);

  /** Conflicts with every other system that names the same object. */
  void writes(Object shared);

  /** Conflicts with the systems that write the same object. */
  void reads(Object shared);

  /** Keeps the system on the thread that runs the schedule. */
  void onMainThread();

  /** The readers of messages and removals that the system has asked for so far. */
  default List<Cursor> cursors() {
    return List.of();
  }
}
