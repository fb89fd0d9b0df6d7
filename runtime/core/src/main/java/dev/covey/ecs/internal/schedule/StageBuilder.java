package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.internal.storage.WorldStorage;
import dev.covey.ecs.internal.thread.Threading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns planned systems into stages, with each set's conditions just before its first system. */
final class StageBuilder {
  /** A task, and the system that it runs or stands before. */
  private record Slot(StageTask task, PlannedSystem system) {}

  private final WorldStorage storage;
  private final Threading threading;
  private final String schedule;
  private final StatedOrder order;
  private final List<Stage> stages = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();

  private StageBuilder(
      WorldStorage storage, Threading threading, String schedule, StatedOrder order) {
    this.storage = storage;
    this.threading = threading;
    this.schedule = schedule;
    this.order = order;
  }

  /** The tasks then belong to the new stages, so none of the old ones may be running. */
  static Stage[] build(
      WorldStorage storage,
      Threading threading,
      String schedule,
      StatedOrder order,
      List<PlannedSystem> systems) {
    StageBuilder builder = new StageBuilder(storage, threading, schedule, order);
    Set<SetConditionsTask> asked = new HashSet<>();
    int stage = 0;
    for (PlannedSystem system : systems) {
      if (system.stage != stage) {
        builder.endStage();
        stage = system.stage;
      }
      for (SetConditionsTask gate : system.gates) {
        if (asked.add(gate)) {
          builder.slots.add(new Slot(gate, system));
        }
      }
      if (system.isExclusive()) {
        builder.endStage();
      }
      system.task.setGates(system.gates);
      builder.slots.add(new Slot(system.task, system));
    }
    builder.endStage();
    return builder.stages.toArray(new Stage[0]);
  }

  private void endStage() {
    if (slots.isEmpty()) {
      return;
    }
    OrderGraph graph = new OrderGraph(slots.size());
    List<StageTask> tasks = new ArrayList<>();
    for (int later = 0; later < slots.size(); later++) {
      tasks.add(slots.get(later).task());
      for (int earlier = later - 1; earlier >= 0; earlier--) {
        if (!graph.reaches(earlier, later) && waits(slots.get(later), slots.get(earlier))) {
          graph.add(earlier, later);
        }
      }
    }
    int[][] successors = new int[slots.size()][];
    for (int task = 0; task < successors.length; task++) {
      successors[task] = graph.successors(task).stream().toArray();
    }
    stages.add(new Stage(storage, threading, schedule, tasks, successors));
    slots.clear();
  }

  private boolean waits(Slot later, Slot earlier) {
    boolean ordered =
        earlier.task() instanceof SetConditionsTask gate
            ? later.system().gates.contains(gate)
            : order.precedes(earlier.system().node, later.system().node);
    return ordered || earlier.task().parts.access().conflictsWith(later.task().parts.access());
  }
}
