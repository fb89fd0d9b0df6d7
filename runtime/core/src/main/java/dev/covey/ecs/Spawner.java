package dev.covey.ecs;

import java.util.function.IntFunction;

/**
 * Spawns bundles of one type. Once warm, the JIT compiler removes the records that are passed in.
 * As a system parameter it spawns through the system's {@link Commands}.
 *
 * @param <B> the bundle type
 */
public interface Spawner<B> {
  /** Spawns one entity. */
  Entity spawn(B bundle);

  /**
   * Spawns {@code count} entities, asking for the bundle of each by its number from 0. The function
   * should not look at the world, where the earlier ones may not have arrived.
   */
  void spawnBatch(int count, IntFunction<? extends B> bundles);

  /** Spawns an entity for each bundle. */
  default void spawnBatch(Iterable<? extends B> bundles) {
    for (B bundle : bundles) {
      spawn(bundle);
    }
  }
}
