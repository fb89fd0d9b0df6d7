package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.internal.Failures;
import dev.covey.ecs.internal.command.IdLanes;
import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.internal.thread.Threading;
import java.util.List;

/**
 * The tasks between two sync points. Running them one by one in the order given, the canonical
 * order, defines the result; any other way of running them must give the same.
 */
final class Stage {
  private final WorldStorage storage;
  private final String description;
  private final StageTask[] tasks;
  private final StageExecutor executor;
  private final IdLanes ids;
  private final boolean exclusive;

  /**
   * @param successors for each task, the later ones that wait for it, by order or by conflict
   */
  Stage(
      WorldStorage storage,
      Threading threading,
      String schedule,
      List<StageTask> tasks,
      int[][] successors) {
    this.storage = storage;
    this.description = "a system of schedule " + schedule;
    this.tasks = tasks.toArray(new StageTask[0]);
    this.executor = new StageExecutor(threading, this.tasks, successors);
    this.ids =
        new IdLanes(
            storage.entities(),
            tasks.stream().map(task -> task.parts.idSources()).toList(),
            executor::awaitTasksBefore);
    this.exclusive = tasks.stream().anyMatch(StageTask::isExclusive);
  }

  /** Runs the tasks and then the sync point, and only then throws the first failure. */
  void run() {
    int firstTick = storage.clock().claimTicks(tasks.length);
    Throwable failure;
    if (exclusive) {
      failure = executor.run(firstTick);
    } else {
      storage.structure().lock(description);
      ids.open();
      try {
        failure = executor.run(firstTick);
      } finally {
        ids.close();
        storage.structure().lock(null);
      }
    }
    for (StageTask task : tasks) {
      try {
        task.sync();
      } catch (RuntimeException | Error e) {
        failure = Failures.add(failure, e);
      }
    }
    Failures.rethrow(failure);
  }
}
