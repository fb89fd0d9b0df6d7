package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.internal.storage.Stores;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** Puts systems in order, and splits them into stages wherever commands must be applied. */
final class SchedulePlanner {
  private final List<PlannedSystem> systems = new ArrayList<>();
  private final OrderGraph graph;

  private SchedulePlanner(ScheduleGraph schedule, StatedOrder order, Stores stores) {
    List<ScheduleNode> gatedSets = new ArrayList<>();
    for (ScheduleNode node : schedule.nodes) {
      if (!node.conditions.isEmpty()) {
        gatedSets.add(node);
      }
    }
    for (ScheduleNode node : schedule.nodes) {
      if (node.system != null) {
        systems.add(new PlannedSystem(node, node.system, order, gatedSets, stores));
      }
    }
    this.graph = new OrderGraph(systems.size());
  }

  /** The systems in canonical order, each with its stage. */
  static List<PlannedSystem> plan(ScheduleGraph schedule, StatedOrder order, Stores stores) {
    SchedulePlanner planner = new SchedulePlanner(schedule, order, stores);
    planner.addStatedOrder();
    planner.orderConflictsAsDeclared();
    return planner.assignStages();
  }

  private void addStatedOrder() {
    for (int from = 0; from < systems.size(); from++) {
      BitSet followers = systems.get(from).followers;
      for (int to = 0; to < systems.size() && !followers.isEmpty(); to++) {
        if (followers.get(systems.get(to).node.id)) {
          graph.add(from, to);
        }
      }
    }
  }

  /** Nearest first, so that a chain of edges spares the test of most pairs. */
  private void orderConflictsAsDeclared() {
    for (int later = 1; later < systems.size(); later++) {
      for (int earlier = later - 1; earlier >= 0; earlier--) {
        if (!graph.reaches(earlier, later)
            && !graph.reaches(later, earlier)
            && systems.get(earlier).access.conflictsWith(systems.get(later).access)) {
          graph.add(earlier, later);
        }
      }
    }
  }

  private List<PlannedSystem> assignStages() {
    List<PlannedSystem> sorted = new ArrayList<>();
    for (int index : graph.sorted()) {
      PlannedSystem system = systems.get(index);
      sorted.add(system);
      if (system.task.runner.commands() != null) {
        system.commandsStage = system.stage;
      }
      BitSet successors = graph.successors(index);
      for (int next = successors.nextSetBit(0); next >= 0; next = successors.nextSetBit(next + 1)) {
        placeAfter(system, systems.get(next));
      }
    }
    sorted.sort(Comparator.comparingInt(PlannedSystem::stage));
    return List.copyOf(sorted);
  }

  private static void placeAfter(PlannedSystem system, PlannedSystem next) {
    boolean apart = system.isExclusive() || next.isExclusive();
    next.stage = Math.max(next.stage, system.stage + (apart ? 1 : 0));
    if (system.waitingFollowers.get(next.node.id)) {
      next.stage = Math.max(next.stage, system.commandsStage + 1);
    } else if (system.followers.get(next.node.id)) {
      next.commandsStage = Math.max(next.commandsStage, system.commandsStage);
    }
  }
}
