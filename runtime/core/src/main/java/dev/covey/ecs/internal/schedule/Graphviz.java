package dev.covey.ecs.internal.schedule;

import java.util.BitSet;
import java.util.List;

/** Writes a schedule in the DOT language. */
final class Graphviz {
  private final StringBuilder text = new StringBuilder();

  private Graphviz() {}

  static String write(
      ScheduleGraph graph,
      StatedOrder order,
      List<PlannedSystem> systems,
      List<Ambiguities.Found> ambiguities) {
    Graphviz dot = new Graphviz();
    dot.text.append("digraph ").append(quoted(graph.name)).append(" {\n");
    dot.text.append("  rankdir=LR;\n  node [shape=box];\n");
    dot.writeStages(systems);
    dot.writeSets(graph, order);
    for (StatedOrder.Edge edge : order.edges) {
      dot.writeEdge(edge.from(), edge.to(), edge.waitsForCommands() ? "" : " [arrowhead=empty]");
    }
    for (Ambiguities.Found found : ambiguities) {
      String shared = quoted(String.join("\n", found.ambiguity().shared()));
      dot.writeEdge(
          found.first(),
          found.second(),
          " [color=red, dir=none, constraint=false, label=" + shared + "]");
    }
    return dot.text.append("}\n").toString();
  }

  private void writeStages(List<PlannedSystem> systems) {
    for (int i = 0; i < systems.size(); ) {
      int stage = systems.get(i).stage;
      text.append("  subgraph cluster_" + stage + " {\n    label=\"stage " + stage + "\";\n");
      for (; i < systems.size() && systems.get(i).stage == stage; i++) {
        PlannedSystem system = systems.get(i);
        StringBuilder label = new StringBuilder(system.name());
        system
            .task
            .runner
            .config()
            .rules()
            .conditions()
            .forEach(condition -> label.append("\nif ").append(condition));
        text.append("    n" + system.node.id + " [label=" + quoted(label.toString()) + "];\n");
      }
      text.append("  }\n");
    }
  }

  /** A group that only holds its members together is left out. */
  private void writeSets(ScheduleGraph graph, StatedOrder order) {
    BitSet shown = new BitSet();
    for (StatedOrder.Edge edge : order.edges) {
      shown.set(edge.from().id);
      shown.set(edge.to().id);
    }
    for (ScheduleNode node : graph.nodes) {
      if (!node.isGroup || !node.parents.isEmpty() || !node.conditions.isEmpty()) {
        shown.set(node.id);
      }
      if (node.system == null && shown.get(node.id)) {
        StringBuilder label = new StringBuilder(node.isGroup ? "group" : node.toString());
        node.conditions.forEach(
            task -> task.configs.forEach(condition -> label.append("\nif ").append(condition)));
        text.append(
            "  n" + node.id + " [shape=ellipse, label=" + quoted(label.toString()) + "];\n");
      }
    }
    for (ScheduleNode node : graph.nodes) {
      for (ScheduleNode parent : node.parents) {
        if (shown.get(parent.id)) {
          writeEdge(parent, node, " [style=dashed, dir=none]");
        }
      }
    }
  }

  private void writeEdge(ScheduleNode from, ScheduleNode to, String attributes) {
    text.append("  n" + from.id + " -> n" + to.id + attributes + ";\n");
  }

  private static String quoted(String name) {
    return '"' + name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
