package dev.covey.ecs;

import dev.covey.ecs.internal.StandardHandler;

/**
 * Decides what a failure of a system, an observer or a command does. It is called on the thread
 * that runs the schedule, in an order that does not depend on the number of threads.
 */
@FunctionalInterface
public interface ErrorHandler {
  /** Returns to let the schedule go on, or throws to end its run. */
  void handle(SystemException error);

  /** The default: logs warnings and throws the rest. */
  static ErrorHandler bySeverity() {
    return StandardHandler.BY_SEVERITY;
  }

  /** Throws everything, warnings too. */
  static ErrorHandler strict() {
    return StandardHandler.STRICT;
  }

  /** Logs everything to the {@link System.Logger} named {@code dev.covey.ecs}, and goes on. */
  static ErrorHandler logging() {
    return StandardHandler.LOGGING;
  }
}
