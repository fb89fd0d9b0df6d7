package dev.covey.ecs.internal.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** An order among numbered nodes that stays free of cycles, and knows what follows from it. */
final class OrderGraph {
  private final BitSet[] successors;
  private final BitSet[] reachable;

  OrderGraph(int size) {
    successors = new BitSet[size];
    reachable = new BitSet[size];
    for (int node = 0; node < size; node++) {
      successors[node] = new BitSet();
      reachable[node] = new BitSet();
      reachable[node].set(node);
    }
  }

  /** Whether {@code from} is {@code to}, or comes before it by some chain of edges. */
  boolean reaches(int from, int to) {
    return reachable[from].get(to);
  }

  BitSet successors(int node) {
    return successors[node];
  }

  /** Adds an edge; the caller has made sure that {@code to} does not reach {@code from}. */
  void add(int from, int to) {
    successors[from].set(to);
    if (reaches(from, to)) {
      return;
    }
    for (BitSet earlier : reachable) {
      if (earlier.get(from) && !earlier.get(to)) {
        earlier.or(reachable[to]);
      }
    }
  }

  /** A chain of edges from one node to another that it reaches, both included. */
  List<Integer> path(int from, int to) {
    Deque<Integer> path = new ArrayDeque<>(List.of(from));
    while (path.getLast() != to) {
      BitSet next = successors[path.getLast()];
      path.add(next.get(to) ? to : next.stream().filter(n -> reaches(n, to)).min().orElseThrow());
    }
    return List.copyOf(path);
  }

  /** The nodes in an order that keeps every edge, lower numbers first where there is a choice. */
  List<Integer> sorted() {
    int[] waitingFor = new int[successors.length];
    for (BitSet next : successors) {
      next.stream().forEach(node -> waitingFor[node]++);
    }
    Queue<Integer> ready = new PriorityQueue<>();
    for (int node = 0; node < waitingFor.length; node++) {
      if (waitingFor[node] == 0) {
        ready.add(node);
      }
    }
    List<Integer> order = new ArrayList<>();
    while (!ready.isEmpty()) {
      int node = ready.remove();
      order.add(node);
      for (int next : successors[node].stream().toArray()) {
        if (--waitingFor[next] == 0) {
          ready.add(next);
        }
      }
    }
    return order;
  }
}
