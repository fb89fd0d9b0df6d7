package dev.covey.time;

import dev.covey.annotation.Reflect;
import java.time.Duration;

/** Counts the time that it is ticked with up to a duration, once or over and over. */
@Reflect
public final class GameTimer {
  private Duration duration = Duration.ZERO;
  private final boolean repeating;
  private long elapsedNanos;
  private boolean paused;
  boolean finished;
  long timesFinished;

  GameTimer(Duration duration, boolean repeating) {
    this.repeating = repeating;
    setDuration(duration);
  }

  /** A timer that stops at its duration. With zero, it finishes on its first tick. */
  public static GameTimer once(Duration duration) {
    return new GameTimer(duration, false);
  }

  /** A timer that starts over after each period, which must be more than zero. */
  public static GameTimer repeating(Duration period) {
    return new GameTimer(period, true);
  }

  /** Advances by the time's latest delta, unless paused. */
  public GameTimer tick(Timeline time) {
    return advance(time.deltaNanos());
  }

  /** Advances by this much, unless paused. */
  public GameTimer tick(Duration delta) {
    return advance(Durations.nanos(delta, "delta"));
  }

  /** Whether the latest tick reached the duration. */
  public boolean justFinished() {
    return timesFinished > 0;
  }

  /** How many periods ended in the latest tick. */
  public long timesFinished() {
    return timesFinished;
  }

  /** Whether a one-off timer has ended, or a repeating one has just finished. */
  public boolean isFinished() {
    return finished;
  }

  /** Whether the timer starts over. */
  public boolean isRepeating() {
    return repeating;
  }

  /** The time to count up to. */
  public Duration duration() {
    return duration;
  }

  /** Sets the time to count up to. The elapsed time is kept, and compared on the next tick. */
  public void setDuration(Duration duration) {
    if (repeating) {
      Durations.positiveNanos(duration, "period");
    } else {
      Durations.nanos(duration, "duration");
    }
    this.duration = duration;
  }

  /** The time counted in the current period. */
  public Duration elapsed() {
    return Duration.ofNanos(elapsedNanos);
  }

  /** The time counted in the current period, in nanoseconds. */
  public long elapsedNanos() {
    return elapsedNanos;
  }

  /** Sets the time counted, which must not be negative. It is compared on the next tick. */
  public void setElapsedNanos(long elapsedNanos) {
    this.elapsedNanos = Durations.nanos(Duration.ofNanos(elapsedNanos), "elapsed time");
  }

  /** The time left in the current period. */
  public Duration remaining() {
    return Duration.ofNanos(Math.max(0, duration.toNanos() - elapsedNanos));
  }

  /** How much of the current period has passed, from 0 to 1. */
  public float fraction() {
    long total = duration.toNanos();
    return elapsedNanos >= total ? 1 : (float) ((double) elapsedNanos / total);
  }

  /** Whether ticks are ignored. */
  public boolean isPaused() {
    return paused;
  }

  /** Stops or resumes counting. */
  public void setPaused(boolean paused) {
    this.paused = paused;
  }

  /** Goes back to zero, unfinished. A paused timer stays paused. */
  public void reset() {
    elapsedNanos = 0;
    finished = false;
    timesFinished = 0;
  }

  private GameTimer advance(long nanos) {
    timesFinished = 0;
    finished &= !repeating;
    if (paused || finished) {
      return this;
    }
    long total = duration.toNanos();
    elapsedNanos = Durations.plus(elapsedNanos, nanos);
    if (elapsedNanos >= total) {
      finished = true;
      timesFinished = repeating ? elapsedNanos / total : 1;
      elapsedNanos = repeating ? elapsedNanos % total : total;
    }
    return this;
  }
}
