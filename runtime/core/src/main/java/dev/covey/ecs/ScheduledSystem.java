package dev.covey.ecs;

import java.util.List;

/** A system in a schedule. Its figures are live: read them while the system is not running. */
public interface ScheduledSystem {
  /** The qualified name of the method. */
  String name();

  /** The names of the components, resources and messages that it or its conditions only read. */
  List<String> reads();

  /** The names of those that it writes. */
  List<String> writes();

  /** Whether it takes the whole world, and so runs alone. */
  boolean isExclusive();

  /** How many sync points come before it in the schedule. */
  int stage();

  /** How often it has run to its end. */
  long runs();

  /** How long it took, conditions included, in the last run under {@link Schedule#recordTimes}. */
  long lastNanos();

  /** The sum of all its recorded times. */
  long totalNanos();
}
