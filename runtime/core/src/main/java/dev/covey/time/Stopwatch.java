package dev.covey.time;

import dev.covey.annotation.Reflect;
import java.time.Duration;

/** Adds up the time that it is ticked with. */
@Reflect
public final class Stopwatch {
  private long elapsedNanos;
  private boolean paused;

  /** Makes a running stopwatch at zero. */
  public Stopwatch() {}

  /** Adds the time's latest delta, unless paused. */
  public Stopwatch tick(Timeline time) {
    return add(time.deltaNanos());
  }

  /** Adds this much, unless paused. */
  public Stopwatch tick(Duration delta) {
    return add(Durations.nanos(delta, "delta"));
  }

  /** The time counted. */
  public Duration elapsed() {
    return Duration.ofNanos(elapsedNanos);
  }

  /** The time counted, in seconds. */
  public double elapsedSeconds() {
    return Durations.seconds(elapsedNanos);
  }

  /** The time counted, in nanoseconds. */
  public long elapsedNanos() {
    return elapsedNanos;
  }

  /** Sets the time counted, which must not be negative. */
  public void setElapsedNanos(long elapsedNanos) {
    this.elapsedNanos = Durations.nanos(Duration.ofNanos(elapsedNanos), "elapsed time");
  }

  /** Whether ticks are ignored. */
  public boolean isPaused() {
    return paused;
  }

  /** Stops or resumes counting. */
  public void setPaused(boolean paused) {
    this.paused = paused;
  }

  /** Goes back to zero. A paused stopwatch stays paused. */
  public void reset() {
    elapsedNanos = 0;
  }

  private Stopwatch add(long nanos) {
    if (!paused) {
      elapsedNanos = Durations.plus(elapsedNanos, nanos);
    }
    return this;
  }
}
