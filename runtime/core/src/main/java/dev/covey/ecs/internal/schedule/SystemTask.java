package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.SystemException;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.command.CommandQueue;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.storage.Structure;
import dev.covey.ecs.internal.system.BoundSystem;
import dev.covey.ecs.internal.system.SystemRunner;
import java.util.List;
import jdk.jfr.FlightRecorder;
import org.jspecify.annotations.Nullable;

/** A system in a schedule. */
final class SystemTask extends StageTask {
  /** The core runs on java.base alone. */
  private static final boolean HAS_RECORDER = ModuleLayer.boot().findModule("jdk.jfr").isPresent();

  final SystemRunner runner;
  private final Structure structure;
  private final WorldCommands worldCommands;
  private final String schedule;
  private final @Nullable CommandQueue commands;
  private final boolean exclusive;
  private SetConditionsTask[] gates = {};
  private boolean failed;
  private boolean timed;
  private long runs;
  private long lastNanos;
  private long totalNanos;

  SystemTask(
      Structure structure,
      WorldCommands worldCommands,
      Errors errors,
      SystemRunner runner,
      String schedule) {
    super(errors, runner.parts());
    this.structure = structure;
    this.worldCommands = worldCommands;
    this.runner = runner;
    this.schedule = schedule;
    this.commands = runner.commands();
    this.exclusive = parts.access().isExclusive();
  }

  String name() {
    return runner.config().name();
  }

  /** Gives it the conditions of its sets. */
  void setGates(List<SetConditionsTask> sets) {
    gates = sets.toArray(new SetConditionsTask[0]);
  }

  void setTimed(boolean on) {
    timed = on;
  }

  long runs() {
    return runs;
  }

  long lastNanos() {
    return lastNanos;
  }

  long totalNanos() {
    return totalNanos;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // SKIPPED is a marker.
  void run(int tick) {
    // The stage locks the structure for all tasks but exclusive ones.
    boolean locks = exclusive && !parts.access().changesStructure();
    if (locks) {
      structure.lock(name());
    }
    long start = timed ? System.nanoTime() : 0;
    // Asked first, so that the event class is not even loaded unless something records.
    SystemEvent event =
        HAS_RECORDER && FlightRecorder.isInitialized() ? SystemEvent.beginIfRecorded() : null;
    boolean skipped = false;
    failed = true;
    try {
      skipped = runner.run(tick, gatesHold(), null) == BoundSystem.SKIPPED;
      if (!skipped) {
        runs++;
      }
      failed = false;
    } catch (SystemException e) {
      fail(e);
    } finally {
      if (event != null && !skipped) {
        event.finish(schedule, name(), failed);
      }
      if (timed) {
        lastNanos = System.nanoTime() - start;
        totalNanos += lastNanos;
      }
      if (locks) {
        structure.lock(null);
      }
    }
  }

  /** A system that failed loses its commands. */
  @Override
  void sync() {
    if (failed) {
      failed = false;
      if (commands != null) {
        commands.discard();
      }
      reportFailure();
    } else if (commands != null) {
      commands.apply();
    }
    if (exclusive) {
      worldCommands.flush();
    }
  }

  private boolean gatesHold() {
    for (SetConditionsTask gate : gates) {
      if (!gate.holds()) {
        return false;
      }
    }
    return true;
  }
}
