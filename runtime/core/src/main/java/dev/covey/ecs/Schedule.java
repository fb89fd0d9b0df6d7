package dev.covey.ecs;

import java.util.List;

/**
 * Systems that run together. They keep the order that {@code after} and {@code before} state; where
 * none is stated, systems that conflict run in the order in which they were added.
 *
 * <p>The order is worked out when it is first needed. If it contradicts itself, the method that
 * needed it throws an {@link IllegalStateException} that names the schedule.
 */
public interface Schedule {
  /** The name that errors give this schedule. */
  String name();

  /** Adds systems, or the order and conditions of sets. A running schedule has them next time. */
  Schedule addSystems(Schedulable... systems);

  /** Whether it has no systems. */
  boolean isEmpty();

  /**
   * Runs each system once and applies their commands.
   *
   * @throws SystemException if a system or a command fails, and the {@link ErrorHandler} throws
   */
  void run();

  /** The systems, in the order in which one thread runs them. */
  List<ScheduledSystem> systems();

  /** Turns the timing of each system on or off. It starts off. */
  Schedule recordTimes(boolean on);

  /** The pairs of systems that conflict and have no stated order. */
  List<Ambiguity> ambiguities();

  /** The systems, sets, stated order and ambiguities as a graph in Graphviz's DOT language. */
  String toGraphviz();
}
