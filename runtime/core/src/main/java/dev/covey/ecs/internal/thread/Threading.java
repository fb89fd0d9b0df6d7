package dev.covey.ecs.internal.thread;

import java.time.Duration;

/** A world's threads, and the gain for which it is worth waking them. */
public final class Threading {
  /** Waking a thread and waiting for it takes some tens of microseconds. */
  private static final long DEFAULT_THRESHOLD_NANOS = 100_000;

  private final Workers workers = new Workers();
  private long thresholdNanos = DEFAULT_THRESHOLD_NANOS;

  public Threading() {}

  public Workers workers() {
    return workers;
  }

  public long thresholdNanos() {
    return thresholdNanos;
  }

  public void setThreshold(Duration saving) {
    if (saving.isNegative()) {
      throw new IllegalArgumentException("The threshold is " + saving + ". Give zero or more.");
    }
    thresholdNanos = saving.toNanos();
  }
}
