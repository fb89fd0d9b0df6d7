package dev.covey.time;

import java.time.Duration;

/** A clock that moves only as told, so that a test or a simulation is the same on every run. */
public final class ManualClock implements FrameClock {
  private final long nanosPerFrame;
  private long now;

  /** Makes a clock that stands still between calls of {@link #advance}. */
  public ManualClock() {
    this(Duration.ZERO);
  }

  /** Makes a clock that also moves this much with every frame. */
  public ManualClock(Duration perFrame) {
    nanosPerFrame = Durations.nanos(perFrame, "time per frame");
  }

  /** Adds to the real delta of the next frame, unless that is the first. */
  public void advance(Duration time) {
    now += Durations.nanos(time, "advance");
  }

  @Override
  public long nanos() {
    now += nanosPerFrame;
    return now;
  }
}
