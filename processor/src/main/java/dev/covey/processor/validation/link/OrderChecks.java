package dev.covey.processor.validation.link;

import dev.covey.processor.model.link.PlacedSystem;
import dev.covey.processor.model.link.ScheduleName;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Finds stated orders that cannot hold. */
final class OrderChecks {
  private OrderChecks() {}

  /** An order between systems that share no schedule would have no effect. */
  static void checkSchedules(List<PlacedSystem> systems, Report report) {
    Map<ExecutableElement, PlacedSystem> byMethod = new HashMap<>();
    systems.forEach(system -> byMethod.put(system.method(), system));
    for (PlacedSystem system : systems) {
      if (system.compiled()) {
        system.after().forEach(other -> checkPair(system, "after", byMethod.get(other), report));
        system.before().forEach(other -> checkPair(system, "before", byMethod.get(other), report));
      }
    }
  }

  static void checkCycles(List<OrderGraph> graphs, Report report) {
    Set<Element> faultyClasses = new HashSet<>();
    graphs.forEach(graph -> checkCycles(graph, faultyClasses, report));
  }

  private static void checkCycles(OrderGraph graph, Set<Element> faultyClasses, Report report) {
    for (List<OrderGraph.Edge> cycle : graph.cycles()) {
      List<OrderGraph.Edge> edges =
          cycle.stream()
              .filter(edge -> edge.link() != OrderGraph.Link.SPAN)
              .collect(Collectors.toCollection(ArrayList::new));
      // The error stands where the user can mend it: best of all, at an order in this compilation.
      OrderGraph.Edge first =
          Collections.min(
              edges,
              Comparator.comparing((OrderGraph.Edge edge) -> !edge.source().compiled())
                  .thenComparing(edge -> edge.link() != OrderGraph.Link.ORDER)
                  .thenComparing(OrderGraph.Edge::byClass));
      // A class that contradicts itself does so in every schedule that it has a system in.
      if (edges.stream()
              .allMatch(edge -> edge.byClass() && edge.statedOn().equals(first.statedOn()))
          && !faultyClasses.add(first.statedOn())) {
        continue;
      }
      Collections.rotate(edges, -edges.indexOf(first));
      report.error(
          ErrorCode.ORDER_CYCLE,
          first.statedOn(),
          "The order in %s has a cycle, so none of its systems can run first:\n%sRemove one of these.",
          graph.schedule.simple(),
          edges.stream()
              .map(edge ->
                  "  %s (stated on %s)\n".formatted(graph.describe(edge), edge.statedOnName()))
              .collect(Collectors.joining()));
    }
  }

  /** The other is null if it is manual: code may add that to any schedule. */
  private static void checkPair(
      PlacedSystem system, String member, @Nullable PlacedSystem other, Report report) {
    if (other != null
        && !system.schedules().isEmpty()
        && !other.schedules().isEmpty()
        && Collections.disjoint(system.schedules(), other.schedules())) {
      report.error(
          ErrorCode.ORDER_ACROSS_SCHEDULES,
          system.method(),
          "%s runs in %s, and is ordered %s %s, which runs in %s. An order holds only within one"
              + " schedule. Put both in the same one, or take that name out of `%s`.",
          system,
          ScheduleName.list(system.schedules()),
          member,
          other,
          ScheduleName.list(other.schedules()),
          member);
    }
  }
}
