package dev.covey.app;

import dev.covey.ecs.OptionalRes;
import dev.covey.ecs.ScheduleLabel;
import dev.covey.ecs.SystemDescriptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The schedules and run conditions of states. */
public final class States {
  private record Enter(Object value) implements ScheduleLabel {
    @Override
    public String toString() {
      return "OnEnter(" + nameOf(value) + ")";
    }
  }

  private record Exit(Object value) implements ScheduleLabel {
    @Override
    public String toString() {
      return "OnExit(" + nameOf(value) + ")";
    }
  }

  private record Transition(Object from, Object to) implements ScheduleLabel {
    @Override
    public String toString() {
      return "OnTransition(" + nameOf(from) + ", " + nameOf(to) + ")";
    }
  }

  private States() {}

  /** The schedule that runs when a state takes this value. */
  public static ScheduleLabel onEnter(Object value) {
    return new Enter(present(value));
  }

  /** The schedule that runs when a state leaves this value. Its systems see the new value. */
  public static ScheduleLabel onExit(Object value) {
    return new Exit(present(value));
  }

  /**
   * The schedule that runs between the exit from one value and the entry to another.
   *
   * @throws IllegalArgumentException if the values belong to different states
   */
  public static <S> ScheduleLabel onTransition(S from, S to) {
    checkSameState(from, to);
    return new Transition(from, to);
  }

  /**
   * A run condition: the state exists and has one of these values.
   *
   * @throws IllegalArgumentException if the values belong to different states
   */
  public static SystemDescriptor<Void, Boolean> inState(Object value, Object... others) {
    List<Object> values = new ArrayList<>(List.of(present(value)));
    for (Object other : others) {
      checkSameState(value, other);
      values.add(other);
    }
    return hasAny(typeOf(value), values);
  }

  private static <S> SystemDescriptor<Void, Boolean> hasAny(Class<S> type, List<Object> values) {
    return SystemDescriptor.condition(
        "inState(" + String.join(", ", values.stream().map(States::nameOf).toList()) + ")",
        parameters -> {
          OptionalRes<State<S>> state = parameters.optionalRes(State.key(type));
          return () -> state.isPresent() && values.contains(state.get().value());
        });
  }

  private static void checkSameState(Object first, Object second) {
    if (typeOf(first) != typeOf(second)) {
      throw new IllegalArgumentException(
          nameOf(first)
              + " and "
              + nameOf(second)
              + " belong to different states. Give values of one.");
    }
  }

  /** The state whose transitions run this schedule, if it is such a schedule. */
  static Optional<Class<?>> stateOf(ScheduleLabel schedule) {
    if (schedule instanceof Enter enter) {
      return Optional.of(typeOf(enter.value()));
    }
    if (schedule instanceof Exit exit) {
      return Optional.of(typeOf(exit.value()));
    }
    return schedule instanceof Transition transition
        ? Optional.of(typeOf(transition.from()))
        : Optional.empty();
  }

  /** The state that a value belongs to: its enum, its outermost sealed interface or its class. */
  static Class<?> typeOf(Object value) {
    return present(value) instanceof Enum<?> constant
        ? constant.getDeclaringClass()
        : family(value.getClass());
  }

  private static Class<?> family(Class<?> type) {
    for (Class<?> parent : type.getInterfaces()) {
      if (parent.isSealed() && !parent.getName().startsWith("java.")) {
        return family(parent);
      }
    }
    return type;
  }

  /** Text for a hash. That of other classes may hold an address, so only their name counts. */
  static String stableText(Object value) {
    boolean printable =
        value instanceof Enum<?>
            || value instanceof Record
            || value instanceof String
            || value instanceof Number;
    return printable ? nameOf(value) : value.getClass().getName();
  }

  private static Object present(Object value) {
    return Objects.requireNonNull(value, "A state cannot be null.");
  }

  private static String nameOf(Object value) {
    return value instanceof Enum<?> constant
        ? constant.getDeclaringClass().getSimpleName() + "." + constant.name()
        : value.toString();
  }
}
