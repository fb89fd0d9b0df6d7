package dev.covey.time;

import java.time.Duration;

/**
 * What every kind of time tells: the length of its latest advance, and the sum of them all. Both
 * are whole nanoseconds, so they do not drift.
 */
public abstract sealed class Timeline permits Time, RealTime, VirtualTime, FixedTime {
  private long deltaNanos;
  private long elapsedNanos;

  Timeline() {}

  /** The latest advance, in seconds. */
  public final float deltaSeconds() {
    return (float) Durations.seconds(deltaNanos);
  }

  /** The latest advance, in nanoseconds. */
  public final long deltaNanos() {
    return deltaNanos;
  }

  /** The latest advance. */
  public final Duration delta() {
    return Duration.ofNanos(deltaNanos);
  }

  /** The time since the first frame, in seconds. */
  public final double elapsedSeconds() {
    return Durations.seconds(elapsedNanos);
  }

  /** The time since the first frame, in nanoseconds. */
  public final long elapsedNanos() {
    return elapsedNanos;
  }

  /** The time since the first frame. */
  public final Duration elapsed() {
    return Duration.ofNanos(elapsedNanos);
  }

  /** The elapsed seconds modulo a period, which keeps a float precise enough for a shader. */
  public final float elapsedSecondsWrapped(Duration period) {
    return (float) Durations.seconds(elapsedNanos % Durations.positiveNanos(period, "period"));
  }

  final void advance(long nanos) {
    deltaNanos = nanos;
    elapsedNanos = Durations.plus(elapsedNanos, nanos);
  }

  final void jumpTo(long nanos) {
    elapsedNanos = nanos;
  }

  final void copy(Timeline other) {
    deltaNanos = other.deltaNanos;
    elapsedNanos = other.elapsedNanos;
  }

  @Override
  public final String toString() {
    return getClass().getSimpleName() + "[delta=" + delta() + ", elapsed=" + elapsed() + "]";
  }
}
