package dev.covey.signal;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Refuses subscriptions that would make a node depend on itself. */
final class Cycles {
  private Cycles() {}

  /** Throws, naming the shortest loop, if one of these sources is downstream of the reader. */
  static void refuse(Node reader, List<Node.Edge> edges) {
    Set<Node> sources = new HashSet<>();
    edges.forEach(edge -> sources.add(edge.source));
    Map<Node, Node> reachedFrom = new HashMap<>();
    ArrayDeque<Node> open = new ArrayDeque<>(List.of(reader));
    for (Node node = open.poll(); node != null; node = open.poll()) {
      if (sources.contains(node)) {
        StringBuilder loop = new StringBuilder(reader.name);
        for (Node step = node; step != null; step = reachedFrom.get(step)) {
          loop.append(" -> ").append(step.name);
        }
        throw new SignalException(
            "%s cannot read %s, as that makes a cycle: %s. Put a signal and an effect in the loop to feed a value back."
                .formatted(reader, node, loop));
      }
      for (Node next : node.readers) {
        if (reachedFrom.putIfAbsent(next, node) == null) {
          open.add(next);
        }
      }
    }
  }
}
