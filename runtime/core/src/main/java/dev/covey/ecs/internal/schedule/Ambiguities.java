package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.Ambiguity;
import dev.covey.ecs.internal.storage.Stores;
import dev.covey.ecs.internal.system.RunRules;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the conflicts whose order only the order of declaration decides. */
final class Ambiguities {
  /** An ambiguity, with the nodes of its two systems. */
  record Found(ScheduleNode first, ScheduleNode second, Ambiguity ambiguity) {}

  private Ambiguities() {}

  static List<Found> find(
      ScheduleGraph graph, StatedOrder order, List<PlannedSystem> systems, Stores stores) {
    List<BitSet> excused =
        systems.stream().map(system -> excusedBy(system.node, graph, order)).toList();
    List<Found> found = new ArrayList<>();
    for (int i = 0; i < systems.size(); i++) {
      for (int j = i + 1; j < systems.size(); j++) {
        PlannedSystem first = systems.get(i);
        PlannedSystem second = systems.get(j);
        if (!order.precedes(first.node, second.node)
            && !excused.get(i).get(second.node.id)
            && !excused.get(j).get(first.node.id)
            && first.access.conflictsWith(second.access)) {
          List<String> shared = first.access.sharedNames(second.access, stores);
          found.add(
              new Found(
                  first.node, second.node, new Ambiguity(first.name(), second.name(), shared)));
        }
      }
    }
    return found;
  }

  /** The ids of the nodes that the system, or a set that it is in, may be ambiguous with. */
  private static BitSet excusedBy(ScheduleNode system, ScheduleGraph graph, StatedOrder order) {
    BitSet excused = new BitSet();
    graph.nodes.stream()
        .filter(node -> order.contains(node, system))
        .flatMap(node -> node.rules.stream())
        .filter(rule -> rule.kind() == RunRules.Kind.AMBIGUOUS_WITH)
        .flatMap(rule -> graph.find(rule.target()).stream())
        .flatMap(target -> graph.nodes.stream().filter(node -> order.contains(target, node)))
        .forEach(node -> excused.set(node.id));
    return excused;
  }
}
