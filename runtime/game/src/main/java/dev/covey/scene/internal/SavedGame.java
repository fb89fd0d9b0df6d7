package dev.covey.scene.internal;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import java.util.List;
import java.util.Optional;

/**
 * The resource that makes a scene a saved game. It is never in a world.
 *
 * @param absent the paths of the resources that the game knew and did not have
 */
@Resource
@Reflect(path = "covey.SavedGame")
@SuppressWarnings("ArrayRecordComponent") // Never compared, and the ids must not be boxed.
public record SavedGame(
    List<Mode> states,
    Optional<Clock> time,
    List<String> absent,
    int[] generations,
    int[] free,
    List<Rows> tables,
    List<Rows> sparseSets,
    List<Rows> sources) {
  /** A state, with its values as in an {@link ExitScope}. */
  @Reflect(path = "covey.SavedState")
  public record Mode(
      String state, Optional<String> value, Optional<String> next, boolean reenters) {}

  /** Game time, in nanoseconds. */
  @Reflect(path = "covey.SavedTime")
  public record Clock(
      long elapsed,
      double speed,
      boolean paused,
      long fixedElapsed,
      long timestep,
      long overstep) {}

  /** A part of the world's layout. */
  @Reflect(path = "covey.SavedRows")
  public record Rows(List<String> components, long[] entities) {}
}
