package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.internal.Failures;
import dev.covey.ecs.internal.thread.SharedWork;
import dev.covey.ecs.internal.thread.Threading;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stage's tasks: on several threads if the last run shows that to be faster, else inline.
 */
final class StageExecutor extends SharedWork {
  private final Threading threading;
  private final StageTask[] tasks;
  private final int[][] successors;
  private final int[] predecessorCounts;
  private final boolean isChain;

  private final int[] waitingFor;
  private final BitSet ready;
  private final BitSet done;
  private final boolean[] skipped;
  private final @Nullable Throwable[] failures;
  private final long[] nanos;
  private final long[] earliestStart;
  private @Nullable Thread mainThread;
  private int firstTick;
  private boolean inParallel;
  private boolean timesTasks;
  private long possibleSaving;

  StageExecutor(Threading threading, StageTask[] tasks, int[][] successors) {
    int count = tasks.length;
    this.threading = threading;
    this.tasks = tasks;
    this.successors = successors;
    this.predecessorCounts = new int[count];
    Arrays.stream(successors).flatMapToInt(Arrays::stream).forEach(t -> predecessorCounts[t]++);
    this.isChain =
        IntStream.range(1, count)
            .allMatch(task -> Arrays.stream(successors[task - 1]).anyMatch(next -> next == task));
    this.waitingFor = new int[count];
    this.ready = new BitSet(count);
    this.done = new BitSet(count);
    this.skipped = new boolean[count];
    this.failures = new Throwable[count];
    this.nanos = new long[count];
    this.earliestStart = new long[count];
  }

  /** Runs every task that does not wait for a failed one, and returns the first failure. */
  @Nullable Throwable run(int tick) {
    firstTick = tick;
    long threshold = threading.thresholdNanos();
    if (isChain || threading.workers().threads() == 1) {
      timesTasks = false;
      return runInline();
    }
    // Reading the clock costs as much as a small system, so a light stage is timed as a whole.
    long start = System.nanoTime();
    Throwable failure = possibleSaving >= threshold ? runInParallel() : runInline();
    possibleSaving = timesTasks ? saving() : 0;
    timesTasks = possibleSaving >= threshold || System.nanoTime() - start >= threshold;
    return failure;
  }

  /** Called by a running task, which then sees all that the earlier ones did. */
  void awaitTasksBefore(int task) {
    if (inParallel) {
      threading.workers().helpUntil(this, task);
    }
  }

  private @Nullable Throwable runInline() {
    boolean failed = false;
    for (int task = 0; task < tasks.length; task++) {
      execute(task);
      failed |= skipDependents(task);
    }
    return failed ? takeFailures() : null;
  }

  private @Nullable Throwable runInParallel() {
    mainThread = Thread.currentThread();
    done.clear();
    for (int task = 0; task < tasks.length; task++) {
      waitingFor[task] = predecessorCounts[task];
      ready.set(task, waitingFor[task] == 0);
    }
    inParallel = true;
    threading.workers().run(this, tasks.length);
    inParallel = false;
    return takeFailures();
  }

  @Override
  public int claim(int limit) {
    boolean onMainThread = Thread.currentThread() == mainThread;
    for (int task = ready.nextSetBit(0); task >= 0 && task < limit; ) {
      if (onMainThread || !tasks[task].needsMainThread()) {
        ready.clear(task);
        return task;
      }
      task = ready.nextSetBit(task + 1);
    }
    return NONE;
  }

  @Override
  public void execute(int task) {
    if (skipped[task]) {
      return;
    }
    long start = timesTasks ? System.nanoTime() : 0;
    try {
      tasks[task].run(firstTick + task);
    } catch (RuntimeException | Error e) {
      failures[task] = e;
    }
    if (timesTasks) {
      nanos[task] = System.nanoTime() - start;
    }
  }

  @Override
  public void finish(int task) {
    done.set(task);
    skipDependents(task);
    for (int next : successors[task]) {
      if (--waitingFor[next] == 0) {
        ready.set(next);
      }
    }
  }

  @Override
  public boolean isDone(int limit) {
    return done.nextClearBit(0) >= limit;
  }

  /** Does so, and returns true, only if the task failed or was skipped. */
  private boolean skipDependents(int task) {
    if (failures[task] == null && !skipped[task]) {
      return false;
    }
    for (int next : successors[task]) {
      skipped[next] = true;
    }
    return true;
  }

  private @Nullable Throwable takeFailures() {
    Throwable first = null;
    for (int task = 0; task < tasks.length; task++) {
      Throwable failure = failures[task];
      first = failure == null ? first : Failures.add(first, failure);
      failures[task] = null;
      skipped[task] = false;
    }
    return first;
  }

  /** The tasks' total time, less that of their longest chain or of an even share. */
  private long saving() {
    Arrays.fill(earliestStart, 0);
    long total = 0;
    long longestChain = 0;
    for (int task = 0; task < tasks.length; task++) {
      long end = earliestStart[task] + nanos[task];
      total += nanos[task];
      longestChain = Math.max(longestChain, end);
      for (int next : successors[task]) {
        earliestStart[next] = Math.max(earliestStart[next], end);
      }
    }
    return total - Math.max(longestChain, total / threading.workers().threads());
  }
}
