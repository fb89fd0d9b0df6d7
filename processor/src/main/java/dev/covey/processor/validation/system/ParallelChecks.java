package dev.covey.processor.validation.system;

import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;

/** Checks that several threads can call a {@code parallel} system at once. */
final class ParallelChecks {
  private ParallelChecks() {}

  static void check(SystemModel system, Report report) {
    if (system.isResolved() && !system.isPerEntity()) {
      report.error(
          ErrorCode.BAD_PARALLEL,
          system.method(),
          "%s does not run per entity, so there is nothing to divide among threads. Remove"
              + " `parallel`, and call forEachParallel on a Query.",
          system.name());
      return;
    }
    for (Parameter parameter : system.parameters()) {
      if (!isShareable(parameter)) {
        report.error(
            ErrorCode.BAD_PARALLEL,
            parameter.element(),
            "The threads of %s would all change `%s`, in an order left to chance. Remove"
                + " `parallel`, or write a message and let a later system act on it.",
            system.name(),
            parameter.name());
      }
    }
  }

  private static boolean isShareable(Parameter parameter) {
    // What these queue is put in the order of the rows.
    boolean queues =
        parameter instanceof Parameter.Commands
            || parameter instanceof Parameter.Spawner
            || (parameter instanceof Parameter.Shared shared
                && shared.kind() == Parameter.SharedKind.MESSAGE_WRITER);
    return queues
        || parameter instanceof Parameter.Row
        || !(parameter.hasCursor()
            || parameter.changesWorld()
            || parameter instanceof Parameter.Local);
  }
}
