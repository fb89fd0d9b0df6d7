package dev.covey.ecs.internal.command;

import dev.covey.ecs.internal.command.CommandQueue.PendingSpawns;
import dev.covey.ecs.internal.storage.ChangeRun;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.WorldStorage;

/**
 * Applies together the commands that follow one and are like it, as far as nobody could tell. The
 * first has been applied alone, and nothing that it set off is waiting.
 */
final class CommandRuns {
  /** Fewer spawns than this are faster one by one. */
  private static final int FEW_SPAWNS = 16;

  // A run is measured in growing steps, so that one which is declined early has cost little.
  private static final int FIRST_STEP = 4;
  private static final int LONGEST_STEP = 1024;

  private final WorldStorage storage;
  private final CommandList commands;
  private final ChangeRun run;
  private int reached;

  CommandRuns(WorldStorage storage, CommandList commands) {
    this.storage = storage;
    this.commands = commands;
    this.run = storage.run();
  }

  /** The first command that {@link #applyAfter} has left, even if it threw. */
  int reached() {
    return reached;
  }

  /** Applies some or none of the commands after {@code first} and before {@code limit}. */
  void applyAfter(int first, int limit) {
    reached = first + 1;
    switch (commands.op(first)) {
      case SPAWN_STAGED -> spawn(first, limit);
      case INSERT, TRY_INSERT -> insert(first, limit);
      case REMOVE, TRY_REMOVE -> remove(first, limit);
      case DESPAWN, TRY_DESPAWN -> despawn(limit);
      default -> {}
    }
  }

  private void spawn(int first, int limit) {
    PendingSpawns source = (PendingSpawns) commands.lastArgument(first);
    // If the first has failed, its id is dead and the next would fail as well.
    if (!source.isQuiet() || !storage.entities().isAlive(commands.targets()[first])) {
      return;
    }
    int from = first + 1;
    int end = from;
    while (end < limit
        && commands.repeats(end, 0)
        && commands.detail(end) == commands.detail(end - 1) + 1) {
      end++;
    }
    if (end - from >= FEW_SPAWNS) {
      reached = end;
      source.spawnAll(commands.targets(), from, end - from, (int) commands.detail(from));
    }
  }

  private void insert(int first, int limit) {
    if (commands.argumentsEnd(first) == commands.argumentsBefore(first)
        || !commands.repeats(reached, 1)) {
      return;
    }
    Object value = commands.lastArgument(reached);
    if (value.getClass() != commands.lastArgument(first).getClass()) {
      return;
    }
    Store<?> store = storage.stores().knownFor(value);
    if (store == null || !run.canInsert(store)) {
      return;
    }
    int valueOffset = commands.argumentsBefore(reached) - reached;
    run.start(reached);
    try {
      int step = FIRST_STEP;
      while (run.insert(
          commands.targets(), endOfStep(step, limit, 1), store, commands.arguments, valueOffset)) {
        step = longer(step);
      }
    } catch (RuntimeException | AssertionError expected) {
      // A record's own accessor has thrown. The command comes next, alone, and reports that.
    } finally {
      finish();
    }
  }

  private void remove(int first, int limit) {
    if (!commands.repeats(reached, 0)) {
      return;
    }
    Store<?> store = storage.stores().known((Class<?>) commands.lastArgument(first));
    if (store == null || !run.canRemove(store)) {
      return;
    }
    run.start(reached);
    try {
      int step = FIRST_STEP;
      while (run.remove(commands.targets(), endOfStep(step, limit, 0), store)) {
        step = longer(step);
      }
    } finally {
      finish();
    }
  }

  private void despawn(int limit) {
    run.start(reached);
    try {
      int step = FIRST_STEP;
      while (run.despawn(commands.targets(), endOfStep(step, limit, 0))) {
        step = longer(step);
      }
    } finally {
      finish();
    }
  }

  private int endOfStep(int step, int limit, int ownArguments) {
    int end = run.reached();
    int most = Math.min(limit, end + step);
    while (end < most && commands.repeats(end, ownArguments)) {
      end++;
    }
    return end;
  }

  private void finish() {
    reached = run.reached();
    run.finish();
  }

  private static int longer(int step) {
    return Math.min(step * 4, LONGEST_STEP);
  }
}
