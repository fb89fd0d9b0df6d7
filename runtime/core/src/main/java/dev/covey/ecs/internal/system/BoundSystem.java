package dev.covey.ecs.internal.system;

import dev.covey.ecs.SystemException;
import org.jspecify.annotations.Nullable;

/** A system, or a part of one, bound to a world. */
public interface BoundSystem {
  /** The result of a system that did not run. */
  Object SKIPPED = new Object();

  /**
   * Runs with this tick, touching nothing outside its access.
   *
   * @throws SystemException if it fails
   */
  @Nullable Object run(int tick, @Nullable Object input);

  /** Asks a condition. One that is skipped does not hold. */
  default boolean holds(int tick) {
    return run(tick, null) instanceof Boolean result && result;
  }

  /** Asks every condition, even after one has not held. */
  static boolean allHold(BoundSystem[] conditions, int tick) {
    boolean all = true;
    for (BoundSystem condition : conditions) {
      all &= condition.holds(tick);
    }
    return all;
  }
}
