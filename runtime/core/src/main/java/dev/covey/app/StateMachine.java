package dev.covey.app;

import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.StateDoor;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One state: its value, its resources, and the rule by which it changes. */
final class StateMachine<S> implements StateSources {
  interface Rule<S> {
    @Nullable S apply(StateSources sources);
  }

  final Class<S> type;
  final List<Class<?>> sourceTypes;
  final List<StateMachine<?>> sources = new ArrayList<>();

  private final World world;
  private final TypeKey<State<S>> stateKey;
  private final TypeKey<NextState<S>> nextKey;
  private final MessageWriter<StateChanged<S>> messages;

  /** The computed value, or the value on appearing; null where the state should not exist. */
  private final Rule<S> rule;

  private final boolean takesRequests;
  private final boolean reentersWhenEqual;
  private boolean started;
  private @Nullable S value;

  // What the latest update did.
  private @Nullable S previous;
  private boolean transitioned;
  private boolean crossed;

  private StateMachine(
      World world,
      Class<S> type,
      List<Class<?>> sourceTypes,
      Rule<S> rule,
      boolean takesRequests,
      boolean reentersWhenEqual) {
    this.world = world;
    this.type = type;
    this.sourceTypes = List.copyOf(sourceTypes);
    this.rule = rule;
    this.takesRequests = takesRequests;
    this.reentersWhenEqual = reentersWhenEqual;
    this.stateKey = State.key(type);
    this.nextKey = NextState.key(type);
    this.messages = world.messageWriter(StateChanged.key(type));
  }

  static StateMachine<?> free(World world, Object initial) {
    return sub(world, initial, List.of(), sources -> true);
  }

  static StateMachine<?> sub(
      World world, Object initial, List<Class<?>> sources, Predicate<StateSources> exists) {
    return settable(world, States.typeOf(initial), initial, sources, exists);
  }

  static <S> StateMachine<S> computed(
      World world,
      Class<S> type,
      List<Class<?>> sources,
      boolean reentersWhenEqual,
      Rule<S> compute) {
    return new StateMachine<>(world, type, sources, compute, false, reentersWhenEqual);
  }

  private static <S> StateMachine<S> settable(
      World world,
      Class<S> type,
      Object initial,
      List<Class<?>> sources,
      Predicate<StateSources> exists) {
    return new StateMachine<>(
        world,
        type,
        sources,
        values -> exists.test(values) ? type.cast(initial) : null,
        true,
        false);
  }

  /** Adds the resources. A state without sources can be read before its first transition. */
  void install() {
    if (takesRequests) {
      world.insertResource(nextKey, new NextState<>());
    }
    S initial = sourceTypes.isEmpty() ? rule.apply(this) : null;
    if (initial != null) {
      world.insertResource(stateKey, new State<>(initial));
    }
  }

  /** Takes the next value, after the sources have taken theirs. Returns whether it transitioned. */
  boolean update() {
    transitioned = false;
    crossed = false;
    S requested = null;
    boolean reenters = reentersWhenEqual;
    if (takesRequests && world.hasResource(nextKey)) {
      NextState<S> next = world.resource(nextKey);
      requested = next.requested;
      reenters = next.reenters;
      next.reset();
    }
    boolean stale = !started || sourceTransitioned();
    if (!stale && requested == null) {
      return false;
    }
    started = true;
    S target = stale ? rule.apply(this) : value;
    if (target != null && takesRequests) {
      target = requested != null ? requested : Objects.requireNonNullElse(value, target);
    }
    if (target != null || value != null) {
      moveTo(target, reenters);
    }
    return transitioned;
  }

  void request(Object next) {
    if (!takesRequests) {
      throw new IllegalArgumentException(
          "Cannot set the state %s to %s, because it is computed. Set one of its sources instead."
              .formatted(type.getName(), next));
    }
    world.resourceMut(nextKey).get().set(type.cast(next));
  }

  StateDoor.Value saved() {
    NextState<S> next =
        takesRequests && world.hasResource(nextKey) ? world.resource(nextKey) : new NextState<>();
    S current = world.hasResource(stateKey) ? world.resource(stateKey).value() : null;
    return new StateDoor.Value(type, current, next.requested, next.reenters);
  }

  void restore(StateDoor.Value saved) {
    started = true;
    value = type.cast(saved.current());
    if (value == null) {
      world.removeResource(stateKey);
    } else {
      world.insertResource(stateKey, new State<>(value));
    }
    if (takesRequests && world.hasResource(nextKey)) {
      NextState<S> next = world.resourceMut(nextKey).get();
      next.requested = type.cast(saved.requested());
      next.reenters = saved.reenters();
    }
  }

  /** The value whose exit is to run. */
  @Nullable S exited() {
    return crossed ? previous : null;
  }

  /** The value whose entry is to run. */
  @Nullable S entered() {
    return crossed ? value : null;
  }

  @Nullable ScheduleLabel transition() {
    return transitioned && previous != null && value != null
        ? States.onTransition(previous, value)
        : null;
  }

  @Override
  public <P> Optional<P> find(Class<P> source) {
    int place = sourceTypes.indexOf(source);
    if (place < 0) {
      throw new IllegalArgumentException(
          "The state "
              + type.getName()
              + " reads "
              + source.getName()
              + ", which is not among its sources. List it there.");
    }
    return Optional.ofNullable(source.cast(sources.get(place).value));
  }

  private void moveTo(@Nullable S target, boolean reenters) {
    previous = value;
    value = target;
    transitioned = true;
    crossed = reenters || !Objects.equals(previous, target);
    if (target == null) {
      world.removeResource(stateKey);
    } else if (crossed) {
      world.insertResource(stateKey, new State<>(target));
    }
    messages.write(new StateChanged<>(previous, target));
  }

  private boolean sourceTransitioned() {
    for (int i = 0; i < sources.size(); i++) {
      if (sources.get(i).transitioned) {
        return true;
      }
    }
    return false;
  }
}
