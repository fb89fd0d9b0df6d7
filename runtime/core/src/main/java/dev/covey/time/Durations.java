package dev.covey.time;

import java.time.Duration;

/** Checks durations, and turns them into the nanoseconds in which all time is kept. */
final class Durations {
  private static final Duration LONGEST = Duration.ofNanos(Long.MAX_VALUE);

  private Durations() {}

  static long nanos(Duration duration, String what) {
    if (duration.isNegative() || duration.compareTo(LONGEST) > 0) {
      throw new IllegalArgumentException(
          "The " + what + " is " + duration + ". Give zero or more, up to 292 years.");
    }
    return duration.toNanos();
  }

  static long positiveNanos(Duration duration, String what) {
    if (duration.isZero() || duration.isNegative()) {
      throw new IllegalArgumentException(
          "The " + what + " is " + duration + ". Give more than zero.");
    }
    return nanos(duration, what);
  }

  /** The sum of two lengths, which stops at the longest rather than turn negative. */
  static long plus(long first, long second) {
    long sum = first + second;
    return sum < 0 ? Long.MAX_VALUE : sum;
  }

  static double seconds(long nanos) {
    return nanos / 1e9;
  }
}
