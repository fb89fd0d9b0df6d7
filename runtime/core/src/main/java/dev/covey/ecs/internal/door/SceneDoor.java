package dev.covey.ecs.internal.door;

import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.ecs.spi.ComponentType;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that scenes may do to a world beyond its public API: copy entities out, and spawn them, by
 * runs of rows. Entities go by their bits, and within a reading or a spawning by their numbers from
 * 0.
 */
public interface SceneDoor {
  /** The door to this world. */
  static SceneDoor of(World world) {
    return Doors.of(world).forScenes();
  }

  /** Chooses the entities to copy; null chooses all. Observers are never chosen. */
  Reading read(@Nullable LongPredicate chosen);

  /**
   * Begins to spawn entities, and reserves an id for each that has none.
   *
   * @param keys what the scene calls each entity, for errors
   * @param order the entities' numbers, in the order in which they get ids and hooks
   * @param living gives the entity that one should update, or -1
   */
  Spawning spawn(long[] keys, int[] order, IntToLongFunction living);

  /** Chosen entities, until the world next changes. Objects in their columns are not copied. */
  interface Reading {
    /** The entities, by their numbers. */
    long[] entities();

    /** The components that at least one of the entities has. */
    List<ComponentType<?>> types();

    /** The wanted components that at least one of the entities has. */
    List<ComponentRows<?>> components(Predicate<ComponentType<?>> wanted);
  }

  /** A spawn of all or none. After {@link #place}, it must be announced or abandoned. */
  interface Spawning {
    /** The entities, by their numbers. */
    long[] entities();

    /** An id that will never be alive. */
    long deadId();

    /** Puts the new entities in their tables, and tells nobody yet. */
    void place(List<ComponentRows<?>> components);

    /** Undoes all but {@link #announce}. */
    void abandon();

    /** Runs hooks and observers, and updates the entities that existed. */
    void announce(Runnable beforeUpdates);

    /** Moves these sources to the front of a target's list, in this order. */
    void arrange(Class<?> relationship, long target, List<Entity> sources);
  }
}
