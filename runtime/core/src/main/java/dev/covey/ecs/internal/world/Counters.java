package dev.covey.ecs.internal.world;

import dev.covey.ecs.World;
import dev.covey.ecs.internal.WorldClock;
import dev.covey.ecs.spi.Ticks;

/** Winds a world's counters forward, so that tests and endurance runs reach their wrap-around. */
public final class Counters {
  private Counters() {}

  /** Passes the time up to the next tick with this value, as if schedules had run all along. */
  public static void skipToTick(World world, int tick) {
    WorldClock clock = WorldCore.behind(world).clock();
    while (clock.tick() != tick) {
      clock.clampTicks();
      clock.claimTicks(
          (int) Math.min(Integer.toUnsignedLong(tick - clock.tick()), Ticks.CHECK_INTERVAL));
    }
  }

  /** Gives the next {@code count} entities this generation. */
  public static void startGenerationsAt(World world, int generation, int count) {
    WorldCore.behind(world).storage().entities().setUpcomingGenerations(count, generation);
  }

  /** Numbers messages and removals from here, for the types that the world has not met yet. */
  public static void startNumbersAt(World world, long number) {
    WorldCore.behind(world).messages().startAt(number);
    WorldCore.behind(world).storage().stores().startRemovalsAt(number);
  }
}
