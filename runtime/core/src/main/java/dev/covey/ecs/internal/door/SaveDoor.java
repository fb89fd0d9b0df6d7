package dev.covey.ecs.internal.door;

import dev.covey.ecs.World;
import dev.covey.ecs.spi.ComponentType;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** What saved games need beyond the {@link SceneDoor}: entities that keep their ids and order. */
public interface SaveDoor {
  /** The mark of a component that has its entity chosen, with all below it. */
  int WANTED = 1;

  /** The mark of one whose entity is chosen only if it is wanted. */
  int FOREIGN = 2;

  /** The mark of one whose entity is never chosen, though those below it may be. */
  int SKIPPED = 4;

  /** The mark of one whose entity is never chosen, nor any below it. */
  int BARRED = 8;

  static SaveDoor of(World world) {
    return Doors.of(world).forSaves();
  }

  /** Applies waiting commands, and chooses by marks. Every entity has those of {@code base}. */
  Choice choose(int base, ToIntFunction<ComponentType<?>> marks);

  WorldLayout layout();

  /**
   * Throws if entities with these keys could not be spawned with these components. Changes nothing.
   */
  void check(long[] keys, List<ComponentRows<?>> components);

  /**
   * Makes the coming ids those of the layout, as far as living entities allow, and begins a spawn
   * in which each entity has its key as its id, if that is free.
   */
  SceneDoor.Spawning spawnAs(WorldLayout layout, long[] keys, int[] order);

  /**
   * Puts tables, rows and sources in the layout's order. What it does not know comes last.
   *
   * @param ids gives the entity for each of the layout's ids
   * @param components finds by name a component that the world may not have met, or gives null
   */
  void arrange(
      WorldLayout layout, LongUnaryOperator ids, Function<String, @Nullable Class<?>> components);

  /** The chosen entities, until the world next changes. */
  interface Choice extends LongPredicate {
    long[] entities();

    /** The components of entities that are not chosen, although nothing bars or skips them. */
    Set<ComponentType<?>> passedOver();
  }
}
