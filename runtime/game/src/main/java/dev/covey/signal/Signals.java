package dev.covey.signal;

import dev.covey.annotation.Resource;
import dev.covey.ecs.Command;
import dev.covey.ecs.Entity;
import java.util.List;
import java.util.Objects;

/**
 * Creates, reads and changes the nodes of a world's signal graph.
 *
 * <p>Sends take effect together in {@link SignalUpdate}. A computed runs when it is read and a
 * source has changed. Effects and actions run in creation order: at the first update, unless they
 * read a trigger, and after each change. Creating a node spawns an entity, so needs exclusive
 * access to the world. A handle whose node is gone is refused with a {@link SignalException}.
 */
@Resource
public final class Signals {
  private final Graph graph;
  private final SignalDriver driver;

  Signals(Graph graph, SignalDriver driver) {
    this.graph = graph;
    this.driver = driver;
  }

  /**
   * Creates a state signal. Its values are compared with {@code equals}, so keep them immutable.
   */
  public <T> Signal<T> signal(String name, T initial) {
    return new Signal<>(graph.addSignal(name, present(initial)));
  }

  /** Creates a trigger. */
  public TriggerSignal trigger(String name) {
    return graph.addTrigger(name);
  }

  /** Creates a computed over one source. */
  public <A, R> Computed<R> computed(
      String name, Source<A> first, SignalFunctions.Function1<A, R> body) {
    Objects.requireNonNull(body, "body");
    return new Computed<>(
        graph.addReader(
            name,
            Node.Role.COMPUTED,
            List.of(first),
            false,
            values -> body.apply(cast(values.get(0)))));
  }

  /** Creates a computed over two sources. */
  public <A, B, R> Computed<R> computed(
      String name, Source<A> first, Source<B> second, SignalFunctions.Function2<A, B, R> body) {
    Objects.requireNonNull(body, "body");
    return new Computed<>(
        graph.addReader(
            name,
            Node.Role.COMPUTED,
            List.of(first, second),
            false,
            values -> body.apply(cast(values.get(0)), cast(values.get(1)))));
  }

  /** Creates a computed over three sources. */
  public <A, B, C, R> Computed<R> computed(
      String name,
      Source<A> first,
      Source<B> second,
      Source<C> third,
      SignalFunctions.Function3<A, B, C, R> body) {
    Objects.requireNonNull(body, "body");
    return new Computed<>(
        graph.addReader(
            name,
            Node.Role.COMPUTED,
            List.of(first, second, third),
            false,
            values -> body.apply(cast(values.get(0)), cast(values.get(1)), cast(values.get(2)))));
  }

  /** Creates a computed over any number of sources. */
  public <A, R> Computed<R> computed(
      String name,
      List<? extends Source<? extends A>> sources,
      SignalFunctions.Function1<List<A>, R> body) {
    Objects.requireNonNull(body, "body");
    return new Computed<>(
        graph.addReader(
            name, Node.Role.COMPUTED, sources, true, values -> body.apply(cast(values))));
  }

  /** Creates an effect over one source. */
  public <A> Effect effect(String name, Source<A> first, SignalFunctions.Effect1<A> body) {
    Objects.requireNonNull(body, "body");
    return new Effect(
        graph.addReader(
            name,
            Node.Role.EFFECT,
            List.of(first),
            false,
            values -> (Command) world -> body.run(world, cast(values.get(0)))));
  }

  /** Creates an effect over two sources. */
  public <A, B> Effect effect(
      String name, Source<A> first, Source<B> second, SignalFunctions.Effect2<A, B> body) {
    Objects.requireNonNull(body, "body");
    return new Effect(
        graph.addReader(
            name,
            Node.Role.EFFECT,
            List.of(first, second),
            false,
            values ->
                (Command) world -> body.run(world, cast(values.get(0)), cast(values.get(1)))));
  }

  /** Creates an effect over three sources. */
  public <A, B, C> Effect effect(
      String name,
      Source<A> first,
      Source<B> second,
      Source<C> third,
      SignalFunctions.Effect3<A, B, C> body) {
    Objects.requireNonNull(body, "body");
    return new Effect(
        graph.addReader(
            name,
            Node.Role.EFFECT,
            List.of(first, second, third),
            false,
            values ->
                (Command)
                    world ->
                        body.run(
                            world, cast(values.get(0)), cast(values.get(1)), cast(values.get(2)))));
  }

  /** Creates an effect over any number of sources. */
  public <A> Effect effect(
      String name,
      List<? extends Source<? extends A>> sources,
      SignalFunctions.Effect1<List<A>> body) {
    Objects.requireNonNull(body, "body");
    return new Effect(
        graph.addReader(
            name,
            Node.Role.EFFECT,
            sources,
            true,
            values -> (Command) world -> body.run(world, cast(values))));
  }

  /** Creates an action over one source. The command that it returns is applied to the world. */
  public <A> Action action(
      String name, Source<A> first, SignalFunctions.Function1<A, Command> body) {
    Objects.requireNonNull(body, "body");
    return new Action(
        graph.addReader(
            name,
            Node.Role.ACTION,
            List.of(first),
            false,
            values -> body.apply(cast(values.get(0)))));
  }

  /** Creates an action over two sources. The command that it returns is applied to the world. */
  public <A, B> Action action(
      String name,
      Source<A> first,
      Source<B> second,
      SignalFunctions.Function2<A, B, Command> body) {
    Objects.requireNonNull(body, "body");
    return new Action(
        graph.addReader(
            name,
            Node.Role.ACTION,
            List.of(first, second),
            false,
            values -> body.apply(cast(values.get(0)), cast(values.get(1)))));
  }

  /** Creates an action over three sources. The command that it returns is applied to the world. */
  public <A, B, C> Action action(
      String name,
      Source<A> first,
      Source<B> second,
      Source<C> third,
      SignalFunctions.Function3<A, B, C, Command> body) {
    Objects.requireNonNull(body, "body");
    return new Action(
        graph.addReader(
            name,
            Node.Role.ACTION,
            List.of(first, second, third),
            false,
            values -> body.apply(cast(values.get(0)), cast(values.get(1)), cast(values.get(2)))));
  }

  /** Creates an action over any number of sources. */
  public <A> Action action(
      String name,
      List<? extends Source<? extends A>> sources,
      SignalFunctions.Function1<List<A>, Command> body) {
    Objects.requireNonNull(body, "body");
    return new Action(
        graph.addReader(name, Node.Role.ACTION, sources, true, values -> body.apply(cast(values))));
  }

  /** Gives the signal this value at the next update, unless a later send replaces it. */
  public <T> void send(Signal<T> signal, T value) {
    graph.send(signal, present(value));
  }

  /** Wakes the trigger's readers at the next update, once however often it is fired. */
  public void fire(TriggerSignal trigger) {
    graph.send(trigger, trigger);
  }

  /**
   * The value as of the last update, computed now if need be.
   *
   * @throws SignalException if the node holds an error
   */
  public <T> T get(Source<T> source) {
    return outcome(source).orThrow();
  }

  /** The value or the error as of the last update, computed now if need be. */
  public <T> Outcome<T> outcome(Source<T> source) {
    return cast(graph.read(source));
  }

  /** Whether the action has started and its command is yet to be applied. */
  public boolean isRunning(Action action) {
    return driver.isRunning(action.entity());
  }

  /** Whether the entity is a node of this graph. */
  public boolean contains(Entity entity) {
    return graph.contains(entity);
  }

  /**
   * Makes the reader read {@code replacement} wherever it read {@code old}, which may be gone.
   *
   * @throws SignalException if that makes a cycle, and then changes nothing
   */
  public <T> void rewire(Subscriber reader, Source<T> old, Source<T> replacement) {
    graph.replace(reader.entity(), old, replacement);
  }

  /**
   * Replaces all of the reader's sources. The compiler cannot check their types against its body.
   * Their number may change only if it was created from a list.
   *
   * @throws SignalException if that makes a cycle, and then changes nothing
   */
  public void rewire(Subscriber reader, List<? extends Source<?>> sources) {
    graph.rewire(reader.entity(), sources);
  }

  void forget(Entity entity) {
    graph.remove(entity);
    driver.cancel(entity);
  }

  private static Object present(Object value) {
    return Objects.requireNonNull(value, "A signal cannot hold null; use Optional");
  }

  // The handles carry the types that the graph does not.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T> T cast(Object value) {
    return (T) value;
  }
}
