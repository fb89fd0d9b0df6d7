package dev.covey.time;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import java.time.Duration;

/** The time of the fixed schedules, which follows {@link VirtualTime} in whole steps. */
@Resource
@Reflect(fromReflect = false)
public final class FixedTime extends Timeline {
  private Duration timestep = Duration.ofNanos(15_625_000);
  private long overstepNanos;

  /** Makes a time of 64 steps a second. */
  public FixedTime() {}

  /** A time with steps of this length, to insert as a resource. */
  public static FixedTime of(Duration timestep) {
    FixedTime time = new FixedTime();
    time.setTimestep(timestep);
    return time;
  }

  /** A time with this many steps a second, to insert as a resource. */
  public static FixedTime ofRate(double stepsPerSecond) {
    if (!(stepsPerSecond >= 1e-6 && stepsPerSecond <= 1e9)) {
      throw new IllegalArgumentException(
          "The rate is " + stepsPerSecond + " steps a second. Give 1e-6 to 1e9.");
    }
    return of(Duration.ofNanos(Math.round(1e9 / stepsPerSecond)));
  }

  /** The length of a step. */
  public Duration timestep() {
    return timestep;
  }

  /** Sets the length of the steps to come, which must be more than zero. */
  public void setTimestep(Duration timestep) {
    Durations.positiveNanos(timestep, "time step");
    this.timestep = timestep;
  }

  /** The virtual time that no step has used yet. */
  public long overstepNanos() {
    return overstepNanos;
  }

  /** The unused time as a part of one step: the weight for blending the last two steps. */
  public float overstepFraction() {
    return (float) ((double) overstepNanos / timestep.toNanos());
  }

  /** Drops the unused time. Called in a step, it skips the steps that are still due. */
  public void discardOverstep() {
    overstepNanos = 0;
  }

  void accumulate(long nanos) {
    overstepNanos = Durations.plus(overstepNanos, nanos);
  }

  boolean takeStep() {
    long step = timestep.toNanos();
    if (overstepNanos < step) {
      return false;
    }
    overstepNanos -= step;
    advance(step);
    return true;
  }
}
