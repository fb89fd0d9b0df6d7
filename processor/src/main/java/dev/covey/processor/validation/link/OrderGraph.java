package dev.covey.processor.validation.link;

import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.link.PlacedSystem;
import dev.covey.processor.model.link.ScheduleName;
import dev.covey.processor.model.system.Placement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/**
 * The stated order of one schedule. A system is the vertex of its index. A set is a start and an
 * end vertex with its members between them, so that ordering against a set takes one edge.
 */
final class OrderGraph {
  /** How an edge came about, as the words between the names of its ends. */
  enum Link {
    ORDER("runs before"),
    CONTAINS("contains"),
    MEMBER("is in"),
    SPAN("starts before the end of");

    final String words;

    Link(String words) {
      this.words = words;
    }
  }

  /** An edge, and the system whose annotation, or else whose class's annotation, made it. */
  record Edge(int from, int to, Link link, PlacedSystem source, boolean byClass) {
    Element statedOn() {
      return byClass ? Mirrors.enclosingType(source.method()) : source.method();
    }

    String statedOnName() {
      return byClass ? "the class " + statedOn().getSimpleName() : source.toString();
    }
  }

  final ScheduleName schedule;
  final List<PlacedSystem> systems;
  private final List<String> names = new ArrayList<>();
  private final List<List<Edge>> outgoing = new ArrayList<>();
  private final Map<String, Integer> setStarts = new HashMap<>();

  OrderGraph(ScheduleName schedule, List<PlacedSystem> systems) {
    this.schedule = schedule;
    this.systems = systems;
    Map<ExecutableElement, Integer> vertices = new HashMap<>();
    systems.forEach(system -> vertices.put(system.method(), addVertex(system.toString())));
    for (int vertex = 0; vertex < systems.size(); vertex++) {
      addEdges(vertex, vertices);
    }
  }

  /** The edge as a sentence. */
  String describe(Edge edge) {
    return names.get(edge.from()) + " " + edge.link().words + " " + names.get(edge.to());
  }

  /** The vertices that are stated to come after this one, directly or not. */
  BitSet followers(int vertex) {
    BitSet found = new BitSet();
    Deque<Edge> pending = new ArrayDeque<>(outgoing.get(vertex));
    while (!pending.isEmpty()) {
      int next = pending.remove().to();
      if (!found.get(next)) {
        found.set(next);
        pending.addAll(outgoing.get(next));
      }
    }
    return found;
  }

  /**
   * Cycles that share no vertex, at least one if there is any. One search finds them, in a loop.
   */
  List<List<Edge>> cycles() {
    List<List<Edge>> cycles = new ArrayList<>();
    int[] edgesTaken = new int[names.size()];
    int[] depthOnPath = new int[names.size()];
    Arrays.fill(depthOnPath, -1);
    BitSet finished = new BitSet();
    List<Edge> path = new ArrayList<>();
    for (int root = 0; root < names.size(); root = finished.nextClearBit(root)) {
      depthOnPath[root] = 0;
      // For each vertex on the path, the depth of the deepest one up to it that is in a cycle.
      List<Integer> usedDepth = new ArrayList<>(List.of(-1));
      while (!finished.get(root)) {
        int depth = path.size();
        int vertex = depth == 0 ? root : path.get(depth - 1).to();
        if (edgesTaken[vertex] == outgoing.get(vertex).size()) {
          finished.set(vertex);
          usedDepth.remove(/* index */ depth);
          path.subList(Math.max(0, depth - 1), depth).clear();
          continue;
        }
        Edge edge = outgoing.get(vertex).get(edgesTaken[vertex]++);
        int target = depthOnPath[edge.to()];
        if (target < 0) {
          depthOnPath[edge.to()] = depth + 1;
          usedDepth.add(usedDepth.get(depth));
          path.add(edge);
        } else if (!finished.get(edge.to()) && target > usedDepth.get(depth)) {
          cycles.add(Stream.concat(path.subList(target, depth).stream(), Stream.of(edge)).toList());
          IntStream.rangeClosed(target, depth).forEach(each -> usedDepth.set(each, each));
        }
      }
    }
    return cycles;
  }

  private void addEdges(int vertex, Map<ExecutableElement, Integer> vertices) {
    PlacedSystem system = systems.get(vertex);
    for (ExecutableElement earlier : system.after()) {
      Integer from = vertices.get(earlier);
      if (from != null) {
        add(from, vertex, Link.ORDER, system, false);
      }
    }
    for (ExecutableElement later : system.before()) {
      Integer to = vertices.get(later);
      if (to != null) {
        add(vertex, to, Link.ORDER, system, false);
      }
    }
    Placement own = system.placement().own();
    for (TypeMirror set : system.placement().sets()) {
      boolean byClass = !own.sets().contains(set);
      add(startOf(set, system), vertex, Link.CONTAINS, system, byClass);
      add(vertex, startOf(set, system) + 1, Link.MEMBER, system, byClass);
    }
    for (TypeMirror set : system.placement().afterSets()) {
      add(startOf(set, system) + 1, vertex, Link.ORDER, system, !own.afterSets().contains(set));
    }
    for (TypeMirror set : system.placement().beforeSets()) {
      add(vertex, startOf(set, system), Link.ORDER, system, !own.beforeSets().contains(set));
    }
  }

  /** The set's start vertex; the next one is its end. An order passes through an empty set too. */
  private int startOf(TypeMirror set, PlacedSystem user) {
    return setStarts.computeIfAbsent(
        set.toString(),
        qualified -> {
          String name = "the set " + qualified.substring(qualified.lastIndexOf('.') + 1);
          int start = addVertex(name);
          add(start, addVertex(name), Link.SPAN, user, false);
          return start;
        });
  }

  private int addVertex(String name) {
    names.add(name);
    outgoing.add(new ArrayList<>());
    return names.size() - 1;
  }

  private void add(int from, int to, Link link, PlacedSystem source, boolean byClass) {
    outgoing.get(from).add(new Edge(from, to, link, source, byClass));
  }
}
