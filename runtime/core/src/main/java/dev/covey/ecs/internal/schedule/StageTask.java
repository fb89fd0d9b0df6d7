package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.SystemException;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.system.SystemBinder;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Stage}: a system with its conditions, or the conditions of a set. It takes
 * the failures of users' methods to the error handler.
 */
abstract class StageTask {
  private final Errors errors;
  final SystemBinder parts;
  private @Nullable SystemException failure;

  StageTask(Errors errors, SystemBinder parts) {
    this.errors = errors;
    this.parts = parts;
  }

  /**
   * Runs on any thread, touching nothing outside its access. If it throws, the tasks that wait for
   * it are skipped; so a failure that must not stop them is kept for {@link #sync}.
   */
  abstract void run(int tick);

  /**
   * Runs on the schedule's thread when the stage is over, in canonical order, whether or not the
   * task ran. Here commands are applied or discarded, and kept failures are reported.
   */
  abstract void sync();

  /** Stops the tasks that wait for this one, unless the handler may let the schedule go on. */
  final void fail(SystemException error) {
    if (errors.isFatal(error)) {
      throw error;
    }
    failure = error;
  }

  final void reportFailure() {
    SystemException error = failure;
    if (error != null) {
      failure = null;
      errors.report(error);
    }
  }

  /** Whether it takes the whole world. Such a task is alone in its stage. */
  final boolean isExclusive() {
    return parts.access().isExclusive();
  }

  /** Whether it must run on the thread that runs the schedule. */
  final boolean needsMainThread() {
    return parts.needsMainThread();
  }
}
