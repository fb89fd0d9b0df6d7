package dev.covey.ecs.internal.door;

import dev.covey.ecs.World;
import org.jspecify.annotations.Nullable;

/** All that saves may do to game time. */
public interface TimeDoor {
  /** Virtual and fixed time between two frames. Lengths are in nanoseconds. */
  record Reading(
      long elapsed, double speed, boolean paused, long fixedElapsed, long timestep, long overstep) {
    public Reading {
      if ((elapsed | fixedElapsed | overstep) < 0
          || timestep <= 0
          || !(speed >= 0 && Double.isFinite(speed))) {
        throw new IllegalArgumentException(
            "the saved time is negative, or has no step. Use an earlier save.");
      }
    }
  }

  /** Null for a world that has no time plugin. */
  static @Nullable TimeDoor of(World world) {
    return Doors.of(world).time;
  }

  static void install(World world, TimeDoor door) {
    Doors.of(world).time = door;
  }

  Reading read();

  void restore(Reading reading);
}
