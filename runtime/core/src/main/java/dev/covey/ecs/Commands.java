package dev.covey.ecs;

import java.util.Objects;
import java.util.function.Function;

/**
 * Queues changes to the world's structure. They apply in order at the next sync point: before any
 * system that is ordered after this one, or else at the schedule's end. What a command sets off
 * runs before the next. A command that fails goes to the {@link ErrorHandler}; the rest still run.
 */
public interface Commands {
  /**
   * Queues a spawn of components and bundles. The id can be stored and given commands at once, and
   * is alive once the command has run.
   */
  Entity spawn(Object... components);

  /** The commands for one entity. */
  EntityCommands entity(Entity entity);

  /**
   * Queues for each entity in turn the insertion of the component or bundle that the function makes
   * for it now. Each is a command of its own, as if from {@link EntityCommands#insert}: a dead
   * entity fails alone, and if a value is refused, those before it stay queued.
   *
   * <pre>{@code
   * commands.insertBatch(caught, entity -> new Burning(3));
   * }</pre>
   */
  default void insertBatch(Iterable<Entity> entities, Function<? super Entity, ?> component) {
    Objects.requireNonNull(component, "component");
    for (Entity each : entities) {
      entity(each).insert(component.apply(each));
    }
  }

  /** Queues {@link EntityCommands#remove} for each entity in turn. */
  default void removeBatch(Iterable<Entity> entities, Class<?> type) {
    Objects.requireNonNull(type, "type");
    for (Entity each : entities) {
      entity(each).remove(type);
    }
  }

  /** Queues the insertion of a resource. */
  void insertResource(Object resource);

  /** Queues the removal of a resource. */
  void removeResource(Class<?> type);

  /** Queues a run of the event's observers. */
  void trigger(Object event);

  /** Queues a run of the observers that the strategy chooses. */
  <E> void trigger(E event, Trigger<E> strategy);

  /** Queues {@link World#observe}, and returns the observer's id. */
  Entity observe(SystemDescriptor<? extends On<?>, ?> observer, Entity... watched);

  /** Queues a run of a registered system. It is a warning if the id is unknown by then. */
  void runSystem(SystemId<Void, ?> id);

  /** As {@link #runSystem(SystemId)}, with an input. */
  <I> void runSystem(SystemId<I, ?> id, I input);

  /** Queues a run of the world's cached copy of the system. */
  void runSystemCached(SystemDescriptor<Void, ?> system);

  /** As {@link #runSystemCached(SystemDescriptor)}, with an input. */
  <I> void runSystemCached(SystemDescriptor<I, ?> system, I input);

  /** Queues any change. */
  void queue(Command command);

  /**
   * Queues {@link World#setState}. The state changes in the first transition after the command has
   * run. The command fails if the app lacks the state.
   *
   * <pre>{@code
   * commands.setState(Mode.GAME);
   * }</pre>
   */
  default void setState(Object value) {
    Objects.requireNonNull(value, "A state cannot be null.");
    queue(world -> world.setState(value));
  }
}
