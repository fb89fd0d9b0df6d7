package dev.covey.signal;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and their values. A change pushes a stale mark downstream; a read pulls values from
 * upstream. Both walk on a stack of their own, so depth is no limit. The lock is there because
 * systems that only read run in parallel, and a read may compute.
 */
final class Graph {
  private final World world;
  private final Map<Entity, Node> nodes = new HashMap<>();
  private final Map<Node, Object> sends = new LinkedHashMap<>();
  private final List<Node> woken = new ArrayList<>();
  private final PriorityQueue<Node> due = new PriorityQueue<>(Node.CREATION_ORDER);
  private final ArrayDeque<Node> marking = new ArrayDeque<>();
  private final ArrayDeque<Node> pulling = new ArrayDeque<>();
  private @Nullable Node computing;
  private long created;

  Graph(World world) {
    this.world = world;
  }

  synchronized Entity addSignal(String name, Object initial) {
    Node node = add(name, Node.Role.SIGNAL, values -> values);
    node.hold(new Outcome.Value<>(initial));
    return node.entity;
  }

  synchronized TriggerSignal addTrigger(String name) {
    Node node = add(name, Node.Role.TRIGGER, values -> values);
    TriggerSignal handle = new TriggerSignal(node.entity);
    node.hold(new Outcome.Value<>(handle));
    return handle;
  }

  synchronized Entity addReader(
      String name,
      Node.Role role,
      List<? extends Source<?>> sources,
      boolean anyArity,
      Node.Body body) {
    List<Node.Edge> edges = edgesTo(sources);
    Node node = add(name, role, body);
    node.anyArity = anyArity;
    connect(node, edges);
    return node.entity;
  }

  private Node add(String name, Node.Role role, Node.Body body) {
    checkNotComputing();
    Entity entity = world.spawn(new Name(name), new SignalNode());
    Node node = new Node(entity, name, role, created++, body);
    nodes.put(entity, node);
    return node;
  }

  synchronized void rewire(Entity reader, List<? extends Source<?>> sources) {
    Node node = find(reader);
    if (!node.anyArity && sources.size() != node.edges.size()) {
      throw new SignalException(
          "%s takes %d sources, not %d. Create it from a list to vary their number."
              .formatted(node, node.edges.size(), sources.size()));
    }
    reconnect(node, edgesTo(sources));
  }

  synchronized void replace(Entity reader, Source<?> old, Source<?> replacement) {
    Node node = find(reader);
    List<Node.Edge> edges = new ArrayList<>(node.edges);
    edges.replaceAll(edge ->
        edge.source.entity.equals(old.entity())
                && edge.takesFailures == old instanceof OutcomeSource
            ? edgeTo(replacement)
            : edge);
    if (edges.equals(node.edges)) {
      throw new SignalException(
          "%s does not read %s in that form. Its sources are %s."
              .formatted(node, old.entity(), node.sourcesByAge));
    }
    reconnect(node, edges);
  }

  private void reconnect(Node node, List<Node.Edge> edges) {
    Cycles.refuse(node, edges);
    connect(node, edges);
  }

  private void connect(Node node, List<Node.Edge> edges) {
    boolean waitsForChange =
        node.role != Node.Role.COMPUTED
            && edges.stream().anyMatch(edge -> edge.source.role == Node.Role.TRIGGER);
    boolean wasStale = node.stale;
    node.subscribe(edges);
    if (waitsForChange && !wasStale) {
      node.sourcesByAge.forEach(this::pull);
      node.catchUp();
    } else {
      node.forced = true;
      markStale(node);
    }
  }

  private List<Node.Edge> edgesTo(List<? extends Source<?>> sources) {
    return sources.stream().map(this::edgeTo).toList();
  }

  private Node.Edge edgeTo(Source<?> source) {
    return new Node.Edge(findSource(source), source instanceof OutcomeSource);
  }

  synchronized void send(Source<?> target, Object value) {
    sends.put(findSource(target), value);
  }

  synchronized Outcome<Object> read(Source<?> source) {
    Node node = findSource(source);
    pull(node);
    return source instanceof OutcomeSource ? new Outcome.Value<>(node.outcome) : node.outcome;
  }

  synchronized boolean contains(Entity entity) {
    return nodes.containsKey(entity);
  }

  synchronized void remove(Entity entity) {
    Node node = nodes.remove(entity);
    if (node == null) {
      return;
    }
    node.gone = true;
    node.stale = false;
    node.subscribe(List.of());
    sends.remove(node);
    node.outcome =
        new Outcome.Failure<>(
            node.toString(),
            new SignalException("it was despawned; rewire or despawn its readers"));
    node.version++;
    node.readers.forEach(this::markStale);
  }

  /** Makes all sends take effect, and lines up the effects and actions that they may concern. */
  synchronized void commit() {
    while (!sends.isEmpty()) {
      commitSends();
    }
    for (int i = 0; i < woken.size(); i++) {
      due.add(woken.get(i));
    }
    woken.clear();
  }

  // Each send leaves the map first, so that an equals that throws costs that send alone.
  private void commitSends() {
    var pending = sends.entrySet().iterator();
    while (pending.hasNext()) {
      Map.Entry<Node, Object> send = pending.next();
      Node node = send.getKey();
      Outcome<Object> value = new Outcome.Value<>(send.getValue());
      pending.remove();
      if (node.hold(value)) {
        node.readers.forEach(this::markStale);
      }
    }
  }

  /** The oldest effect or action that is lined up. */
  synchronized @Nullable Node nextDue() {
    return due.poll();
  }

  /** Keeps a node that cannot run yet for the next commit. */
  synchronized void postpone(Node node) {
    woken.add(node);
  }

  /** What to run an effect or action with, or null if no source has changed after all. */
  synchronized @Nullable Outcome<List<Object>> argumentsIfChanged(Node node) {
    if (node.gone) {
      return null;
    }
    node.sourcesByAge.forEach(this::pull);
    return node.catchUp() ? node.arguments() : null;
  }

  private void markStale(Node start) {
    for (Node node = start; node != null; node = marking.poll()) {
      if (!node.stale) {
        node.stale = true;
        if (node.role == Node.Role.COMPUTED) {
          marking.addAll(node.readers);
        } else {
          woken.add(node);
        }
      }
    }
  }

  private void pull(Node target) {
    if (!target.stale) {
      return;
    }
    pulling.clear();
    descend(target);
    for (Node node = target; node != null; node = pulling.peek()) {
      if (node.visited < node.sourcesByAge.size()) {
        Node source = node.sourcesByAge.get(node.visited++);
        if (source.stale) {
          descend(source);
        }
      } else if (pulling.pop().catchUp()) {
        compute(node);
      }
    }
  }

  private void descend(Node node) {
    node.visited = 0;
    pulling.push(node);
  }

  private void compute(Node node) {
    Outcome<List<Object>> arguments = node.arguments();
    if (arguments instanceof Outcome.Failure<List<Object>> failure) {
      node.hold(new Outcome.Failure<>(failure.node(), failure.error()));
      return;
    }
    computing = node;
    try {
      Object value = node.body.apply(arguments.orThrow());
      node.hold(
          new Outcome.Value<>(
              Objects.requireNonNull(value, "A computed cannot return null; use Optional")));
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      node.hold(new Outcome.Failure<>(node.toString(), e));
    } finally {
      computing = null;
    }
  }

  private Node findSource(Source<?> source) {
    Node node = find(source.entity());
    boolean fits =
        switch (node.role) {
          case SIGNAL -> source instanceof Signal || source instanceof OutcomeSource;
          case COMPUTED -> source instanceof Computed || source instanceof OutcomeSource;
          case TRIGGER -> source instanceof TriggerSignal;
          case EFFECT, ACTION -> false;
        };
    if (!fits) {
      throw new SignalException(
          "%s is a node of kind %s, which %s does not fit. Use the handle that created it."
              .formatted(node, node.role, source));
    }
    return node;
  }

  private Node find(Entity entity) {
    checkNotComputing();
    Node node = nodes.get(entity);
    if (node == null) {
      throw new SignalException(
          entity + " is no signal node: it was despawned, or the handle is from another world.");
    }
    return node;
  }

  private void checkNotComputing() {
    if (computing != null) {
      throw new SignalException(
          computing + " cannot use Signals as it computes. Declare a source, or use an effect.");
    }
  }
}
