package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.internal.system.RunRules.Kind;
import dev.covey.ecs.internal.system.RunRules.Rule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A schedule's memberships and stated order, checked for contradictions.
 *
 * <p>Each set has a start and an end vertex, with its members between them, so that an order passes
 * through a set that is empty. A system is one vertex, numbered as its node is.
 */
final class StatedOrder {
  /** One stated order between two nodes. */
  record Edge(ScheduleNode from, ScheduleNode to, boolean waitsForCommands) {}

  final List<Edge> edges = new ArrayList<>();
  private final ScheduleGraph graph;
  private final List<ScheduleNode> nodes;
  private final OrderGraph membership;
  private final OrderGraph order;
  private final int[] ends;
  private final List<ScheduleNode> nodeOfVertex;
  private final BitSet[] waitingForCommands;

  StatedOrder(ScheduleGraph graph) {
    this.graph = graph;
    this.nodes = List.copyOf(graph.nodes);
    this.membership = new OrderGraph(nodes.size());
    this.ends = new int[nodes.size()];
    this.nodeOfVertex = new ArrayList<>(nodes);
    for (ScheduleNode node : nodes) {
      ends[node.id] = node.system != null ? node.id : nodeOfVertex.size();
      if (node.system == null) {
        nodeOfVertex.add(node);
      }
    }
    this.order = new OrderGraph(nodeOfVertex.size());
    this.waitingForCommands = new BitSet[nodeOfVertex.size()];
    for (int vertex = 0; vertex < waitingForCommands.length; vertex++) {
      waitingForCommands[vertex] = new BitSet();
    }
    addMemberships();
    for (ScheduleNode node : nodes) {
      for (Rule rule : node.rules) {
        addRule(node, rule);
      }
    }
  }

  /** Whether {@code node} is {@code set}, or in it at any depth. */
  boolean contains(ScheduleNode set, ScheduleNode node) {
    return membership.reaches(set.id, node.id);
  }

  /** Whether one system is stated to run before another, directly or not. */
  boolean precedes(ScheduleNode first, ScheduleNode second) {
    return order.reaches(first.id, second.id);
  }

  /** The ids of the systems that directly follow one, or of those that wait for its commands. */
  BitSet followers(ScheduleNode system, boolean onlyWaiting) {
    BitSet found = new BitSet();
    follow(system.id, !onlyWaiting, new BitSet(), found);
    return found;
  }

  /** A sentence for each membership that another one implies. */
  List<String> redundancies() {
    List<String> found = new ArrayList<>();
    for (ScheduleNode node : nodes) {
      for (ScheduleNode outer : node.parents) {
        for (ScheduleNode inner : node.parents) {
          if (outer.id != inner.id && !outer.isGroup && !inner.isGroup && contains(outer, inner)) {
            found.add(
                "Schedule %s puts %s in %s, which it is in already through %s. Remove that inSet."
                    .formatted(graph.name, node, outer, inner));
          }
        }
      }
    }
    return found;
  }

  private void follow(int vertex, boolean counts, BitSet seen, BitSet found) {
    BitSet successors = order.successors(vertex);
    for (int next = successors.nextSetBit(0); next >= 0; next = successors.nextSetBit(next + 1)) {
      boolean nextCounts = counts || waitingForCommands[vertex].get(next);
      int state = 2 * next + (nextCounts ? 1 : 0);
      if (nodeOfVertex.get(next).system != null) {
        found.set(next, nextCounts || found.get(next));
      } else if (!seen.get(state)) {
        seen.set(state);
        follow(next, nextCounts, seen, found);
      }
    }
  }

  private void addMemberships() {
    for (ScheduleNode node : nodes) {
      for (ScheduleNode parent : node.parents) {
        if (contains(node, parent)) {
          throw membershipCycle(node, parent);
        }
        membership.add(parent.id, node.id);
        order.add(parent.id, node.id);
        order.add(ends[node.id], ends[parent.id]);
      }
    }
    for (ScheduleNode node : nodes) {
      if (node.system == null && membership.successors(node.id).isEmpty()) {
        order.add(node.id, ends[node.id]);
      }
    }
  }

  private void addRule(ScheduleNode node, Rule rule) {
    Kind kind = rule.kind();
    if (kind == Kind.AMBIGUOUS_WITH) {
      return;
    }
    List<ScheduleNode> targets = graph.find(rule.target());
    if (targets.size() > 1) {
      throw error(
          "has %s twice, so the order of %s against it is ambiguous. Add it once, or order against a set."
              .formatted(rule.target(), node));
    }
    boolean waits = kind == Kind.AFTER || kind == Kind.BEFORE;
    boolean after = kind == Kind.AFTER || kind == Kind.AFTER_IGNORING_COMMANDS;
    for (ScheduleNode target : targets) {
      add(after ? new Edge(target, node, waits) : new Edge(node, target, waits));
    }
  }

  private void add(Edge edge) {
    int end = ends[edge.from().id];
    int start = edge.to().id;
    if (order.reaches(start, end)) {
      throw contradiction(edge.from(), edge.to());
    }
    order.add(end, start);
    if (edge.waitsForCommands()) {
      waitingForCommands[end].set(start);
    }
    edges.add(edge);
  }

  private IllegalStateException contradiction(ScheduleNode from, ScheduleNode to) {
    if (from.id == to.id) {
      return error("orders %s against itself. Remove that order.".formatted(from));
    }
    if (contains(from, to) || contains(to, from)) {
      return error(
          "orders %s against %s, which it is in. Remove the order or the membership."
              .formatted(contains(from, to) ? to : from, contains(from, to) ? from : to));
    }
    for (ScheduleNode node : nodes) {
      if (contains(from, node) && contains(to, node)) {
        return error(
            "runs %s before %s, but %s is in both. Take it out of one.".formatted(from, to, node));
      }
    }
    StringBuilder cycle = new StringBuilder("has a cycle:\n  " + from + " runs before " + to);
    List<Integer> path = order.path(to.id, ends[from.id]);
    for (int i = 1; i < path.size(); i++) {
      ScheduleNode earlier = nodeOfVertex.get(path.get(i - 1));
      ScheduleNode later = nodeOfVertex.get(path.get(i));
      if (earlier.id != later.id) {
        String link =
            contains(earlier, later)
                ? " contains "
                : contains(later, earlier) ? " is in " : " runs before ";
        cycle.append("\n  ").append(earlier).append(link).append(later);
      }
    }
    return error(cycle + "\nRemove one of these orders.");
  }

  private IllegalStateException membershipCycle(ScheduleNode node, ScheduleNode parent) {
    StringBuilder cycle = new StringBuilder("has a set that is in itself:");
    ScheduleNode outer = parent;
    for (int inner : membership.path(node.id, parent.id)) {
      cycle.append("\n  ").append(outer).append(" contains ").append(nodes.get(inner));
      outer = nodes.get(inner);
    }
    return error(cycle + "\nRemove one of these memberships.");
  }

  private IllegalStateException error(String text) {
    return new IllegalStateException("Schedule " + graph.name + " " + text);
  }
}
