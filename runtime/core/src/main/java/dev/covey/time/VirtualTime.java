package dev.covey.time;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import java.time.Duration;

/**
 * Game time: real time, scaled, then capped, or paused. A change takes effect in the next frame.
 */
@Resource
@Reflect(fromReflect = false)
public final class VirtualTime extends Timeline {
  private Duration maxDelta = Duration.ofMillis(250);
  private double speed = 1;
  private boolean paused;

  /** Makes a time that runs at speed 1 and advances by at most 250 ms a frame. */
  public VirtualTime() {}

  /** Virtual seconds for each real second, when not paused. */
  public double speed() {
    return speed;
  }

  /** Sets the speed, which must be finite and not negative. */
  public void setSpeed(double speed) {
    if (!Double.isFinite(speed) || speed < 0) {
      throw new IllegalArgumentException(
          "The speed is " + speed + ". Give a finite speed of 0 or more.");
    }
    this.speed = speed;
  }

  /** Whether time stands still. Frames go on, with a delta of zero. */
  public boolean isPaused() {
    return paused;
  }

  /** Stops or resumes time. */
  public void setPaused(boolean paused) {
    this.paused = paused;
  }

  /** The most that one frame advances, which limits the fixed steps that follow a stall. */
  public Duration maxDelta() {
    return maxDelta;
  }

  /** Sets the most that one frame advances, which must be more than zero. */
  public void setMaxDelta(Duration maxDelta) {
    Durations.positiveNanos(maxDelta, "maximum delta");
    this.maxDelta = maxDelta;
  }

  void follow(long realNanos) {
    advance(paused ? 0 : Math.min(Math.round(realNanos * speed), maxDelta.toNanos()));
  }
}
