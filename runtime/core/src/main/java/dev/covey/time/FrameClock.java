package dev.covey.time;

/** The source of real time. A replay supplies the readings that it recorded. */
@FunctionalInterface
public interface FrameClock {
  /** Nanoseconds from any origin, read once a frame. A reading that goes back counts as no time. */
  long nanos();
}
