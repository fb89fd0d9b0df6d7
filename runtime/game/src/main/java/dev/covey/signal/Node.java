package dev.covey.signal;

import dev.covey.ecs.Entity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One vertex of the graph. Only {@link Graph} changes it, under its lock. */
final class Node {
  enum Role {
    SIGNAL,
    TRIGGER,
    COMPUTED,
    EFFECT,
    ACTION
  }

  /** Takes the sources' values; gives a computed's value, or an effect's or action's command. */
  @FunctionalInterface
  interface Body {
    Object apply(List<Object> values) throws Exception;
  }

  /** A subscription, with the version of the source that the reader last saw. */
  static final class Edge {
    final Node source;
    final boolean takesFailures;
    long seen;

    Edge(Node source, boolean takesFailures) {
      this.source = source;
      this.takesFailures = takesFailures;
    }
  }

  static final Comparator<Node> CREATION_ORDER = Comparator.comparingLong(node -> node.order);

  final Entity entity;
  final Role role;
  final long order;
  final Body body;
  final Set<Node> readers = new LinkedHashSet<>();
  final String name;
  boolean anyArity;
  List<Edge> edges = List.of();
  List<Node> sourcesByAge = List.of();

  /** How many of {@link #sourcesByAge} the walk in progress has visited. */
  int visited;

  Outcome<Object> outcome = new Outcome.Value<>(List.of());
  long version;

  /** Something upstream changed, so the sources need a look. Then all readers are stale too. */
  boolean stale;

  /** Runs at its next look even if no source changed. */
  boolean forced;

  boolean gone;

  Node(Entity entity, String name, Role role, long order, Body body) {
    this.entity = entity;
    this.name = name;
    this.role = role;
    this.order = order;
    this.body = body;
  }

  /** Holds this outcome, and tells whether that is a change. */
  boolean hold(Outcome<Object> next) {
    if (version > 0 && role != Role.TRIGGER && next.equals(outcome)) {
      return false;
    }
    outcome = next;
    version++;
    return true;
  }

  /** Notes the sources' versions, and tells whether there is a reason to run. */
  boolean catchUp() {
    boolean due = forced;
    for (Edge edge : edges) {
      due |= edge.seen != edge.source.version;
      edge.seen = edge.source.version;
    }
    forced = false;
    stale = false;
    return due;
  }

  /** The sources' values, or the first failure that the body does not take. */
  Outcome<List<Object>> arguments() {
    List<Object> values = new ArrayList<>(edges.size());
    for (Edge edge : edges) {
      Outcome<Object> held = edge.source.outcome;
      if (edge.takesFailures) {
        values.add(held);
      } else if (held instanceof Outcome.Failure<Object> failure) {
        return new Outcome.Failure<>(failure.node(), failure.error());
      } else {
        values.add(held.orThrow());
      }
    }
    return new Outcome.Value<>(Collections.unmodifiableList(values));
  }

  void subscribe(List<Edge> next) {
    edges.forEach(edge -> edge.source.readers.remove(this));
    edges = next;
    sourcesByAge = next.stream().map(edge -> edge.source).sorted(CREATION_ORDER).toList();
    sourcesByAge.forEach(source -> source.readers.add(this));
  }

  @Override
  public String toString() {
    return name + " (" + entity + ")";
  }
}
