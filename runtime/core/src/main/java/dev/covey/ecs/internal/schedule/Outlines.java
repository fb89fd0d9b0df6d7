package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.internal.door.ScheduleOutline;
import dev.covey.ecs.internal.door.ScheduleOutline.Conflict;
import dev.covey.ecs.internal.door.ScheduleOutline.Link;
import dev.covey.ecs.internal.door.ScheduleOutline.Place;
import dev.covey.ecs.internal.door.ScheduleOutline.SetNode;
import dev.covey.ecs.internal.door.ScheduleOutline.SystemNode;
import java.util.ArrayList;
import java.util.List;

/** Turns a planned schedule into plain data. */
final class Outlines {
  private Outlines() {}

  static ScheduleOutline of(
      ScheduleGraph graph,
      StatedOrder stated,
      List<PlannedSystem> planned,
      List<Ambiguities.Found> ambiguities) {
    Place[] places = new Place[graph.nodes.size()];
    List<SystemNode> systems = new ArrayList<>();
    for (PlannedSystem system : planned) {
      places[system.node.id] = new Place(true, systems.size());
      systems.add(
          new SystemNode(
              system.name(), system.isExclusive(), system.task.runner.commands() != null));
    }
    List<SetNode> sets = new ArrayList<>();
    for (ScheduleNode node : graph.nodes) {
      if (node.system == null) {
        places[node.id] = new Place(false, sets.size());
        List<String> conditions =
            node.conditions.stream()
                .flatMap(task -> task.configs.stream())
                .map(Object::toString)
                .toList();
        sets.add(new SetNode(node.label(), conditions));
      }
    }
    List<Link> hierarchy = new ArrayList<>();
    for (ScheduleNode node : graph.nodes) {
      node.parents.forEach(parent -> hierarchy.add(new Link(places[parent.id], places[node.id])));
    }
    List<Link> order =
        stated.edges.stream()
            .map(edge -> new Link(places[edge.from().id], places[edge.to().id]))
            .distinct()
            .toList();
    List<Conflict> conflicts = new ArrayList<>();
    for (Ambiguities.Found found : ambiguities) {
      int first = places[found.first().id].index();
      int second = places[found.second().id].index();
      boolean wholeWorld = systems.get(first).exclusive() || systems.get(second).exclusive();
      conflicts.add(
          new Conflict(first, second, wholeWorld ? List.of() : found.ambiguity().shared()));
    }
    return new ScheduleOutline(systems, sets, hierarchy, order, conflicts);
  }
}
