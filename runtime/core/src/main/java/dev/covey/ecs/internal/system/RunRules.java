package dev.covey.ecs.internal.system;

import java.util.ArrayList;
import java.util.List;

/**
 * What a system, group or set says about when it runs. A target is a system's name, as a string, or
 * the class or value that names a set.
 */
public record RunRules(List<Rule> order, List<SystemConfig<?, ?>> conditions) {
  static final RunRules NONE = new RunRules(List.of(), List.of());

  /** Stands for every system, as a target of {@link Kind#AMBIGUOUS_WITH}. */
  public static final Object EVERYTHING = new Object();

  public enum Kind {
    AFTER,
    BEFORE,
    AFTER_IGNORING_COMMANDS,
    BEFORE_IGNORING_COMMANDS,
    IN_SET,
    AMBIGUOUS_WITH
  }

  public record Rule(Kind kind, Object target) {}

  RunRules with(Kind kind, List<?> targets) {
    List<Rule> added = new ArrayList<>();
    for (Object target : targets) {
      added.add(new Rule(kind, target));
    }
    return plus(new RunRules(added, List.of()));
  }

  RunRules withCondition(SystemConfig<?, ?> condition) {
    return plus(new RunRules(List.of(), List.of(condition)));
  }

  RunRules plus(RunRules other) {
    return new RunRules(joined(order, other.order), joined(conditions, other.conditions));
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return List.copyOf(all);
  }
}
