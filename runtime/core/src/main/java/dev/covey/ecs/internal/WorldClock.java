package dev.covey.ecs.internal;

import dev.covey.ecs.spi.Ticks;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** Counts a world's ticks, and keeps the stored ones from growing so old that they wrap around. */
public final class WorldClock {
  private final BooleanSupplier othersAreWriting;
  private final IntConsumer clampAll;
  private long time = 1;
  private long lastClamp;

  /**
   * @param othersAreWriting whether other threads may be writing ticks at this moment
   * @param clampAll clamps every stored tick, given the present one
   */
  public WorldClock(BooleanSupplier othersAreWriting, IntConsumer clampAll) {
    this.othersAreWriting = othersAreWriting;
    this.clampAll = clampAll;
  }

  /** The tick that writes outside systems get. */
  public int tick() {
    return (int) time;
  }

  /** The tick with the upper bits that stored ticks leave out. */
  public long time() {
    return time;
  }

  public boolean hasClampedSince(long earlier) {
    return lastClamp >= earlier;
  }

  /** Takes a tick for one run of a system. */
  public int claimTick() {
    return claimTicks(1);
  }

  /** Takes consecutive ticks, and returns the first. */
  public int claimTicks(int count) {
    int first = tick();
    time += count;
    return first;
  }

  /** Keeps old ticks from wrapping around; most calls do nothing. */
  public void clampTicks() {
    if (time - lastClamp >= Ticks.CHECK_INTERVAL && !othersAreWriting.getAsBoolean()) {
      lastClamp = time;
      clampAll.accept(tick());
    }
  }
}
