package dev.covey.processor.model.system;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Where and when a system runs. It is empty for an observer and for a condition.
 *
 * @param schedule the schedule's label, or null if none is named
 * @param ofMethod the part that the method states, or null if nothing was added to that
 */
public record Placement(
    @Nullable TypeMirror schedule,
    List<StateUse> states,
    List<Reference> after,
    List<Reference> before,
    List<Reference> runIf,
    List<TypeMirror> sets,
    List<TypeMirror> afterSets,
    List<TypeMirror> beforeSets,
    @Nullable Placement ofMethod) {
  /**
   * A method's name as it was written; {@code target} is null if no fitting method has it, and
   * {@code nearest} then is a like name that would do, if there is one.
   */
  public record Reference(
      String written, @Nullable ExecutableElement target, @Nullable String nearest) {}

  /** The state annotations that choose a schedule. */
  public List<StateUse> stateSchedules() {
    return states.stream().filter(StateUse::isSchedule).toList();
  }

  /** Whether it names a schedule, by its label or by a change of state. */
  public boolean namesSchedule() {
    return schedule != null || !stateSchedules().isEmpty();
  }

  /** This placement without what the system takes from its class. */
  public Placement own() {
    return ofMethod == null ? this : ofMethod;
  }

  /** A method's placement within its class's: its own schedule wins, and all else adds up. */
  Placement within(Placement defaults) {
    boolean keepsSchedule = namesSchedule();
    return new Placement(
        keepsSchedule ? schedule : defaults.schedule,
        Stream.concat(
                defaults.states.stream().filter(use -> !keepsSchedule || !use.isSchedule()),
                states.stream())
            .toList(),
        after,
        before,
        union(defaults.runIf, runIf, each -> each.target == null ? each.written : each.target),
        union(defaults.sets, sets, TypeMirror::toString),
        union(defaults.afterSets, afterSets, TypeMirror::toString),
        union(defaults.beforeSets, beforeSets, TypeMirror::toString),
        this);
  }

  private static <T> List<T> union(List<T> shared, List<T> own, Function<T, Object> identity) {
    Set<Object> repeated = own.stream().map(identity).collect(Collectors.toSet());
    return Stream.concat(
            shared.stream().filter(each -> !repeated.contains(identity.apply(each))), own.stream())
        .toList();
  }
}
