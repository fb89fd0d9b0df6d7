package dev.covey.ecs.internal.system;

import dev.covey.ecs.Orderable;
import dev.covey.ecs.Schedulable;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.SystemGroup;
import dev.covey.ecs.SystemSet;
import dev.covey.ecs.internal.system.RunRules.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The ordering methods that systems and groups share. */
public abstract class SchedulableConfig<S extends Schedulable> implements Orderable<S> {
  final RunRules rules;

  SchedulableConfig(RunRules rules) {
    this.rules = rules;
  }

  /** What it says about when it runs. */
  public final RunRules rules() {
    return rules;
  }

  public static SchedulableConfig<?> from(Schedulable schedulable) {
    if (Objects.requireNonNull(schedulable, "system") instanceof SchedulableConfig<?> placed) {
      return placed;
    }
    throw new IllegalArgumentException(
        schedulable.getClass().getName()
            + " is not a system. Use a descriptor from a generated ...Systems class, or a SystemGroup.");
  }

  abstract S withRules(RunRules changed);

  /** Adds what an order against this is an order against. */
  abstract void addTargets(List<Object> targets);

  @Override
  public final S after(Schedulable... others) {
    return with(Kind.AFTER, others);
  }

  @Override
  public final S before(Schedulable... others) {
    return with(Kind.BEFORE, others);
  }

  @Override
  public final S afterIgnoringCommands(Schedulable... others) {
    return with(Kind.AFTER_IGNORING_COMMANDS, others);
  }

  @Override
  public final S beforeIgnoringCommands(Schedulable... others) {
    return with(Kind.BEFORE_IGNORING_COMMANDS, others);
  }

  @Override
  public final S inSet(Class<? extends SystemSet> set) {
    return with(Kind.IN_SET, SystemGroup.set(set));
  }

  @Override
  public final S inSet(SystemSet set) {
    return with(Kind.IN_SET, SystemGroup.set(set));
  }

  @Override
  public final S runIf(SystemDescriptor<Void, Boolean> condition) {
    return withRules(rules.withCondition(SystemConfig.of(condition)));
  }

  @Override
  public final S ambiguousWith(Schedulable... others) {
    return with(Kind.AMBIGUOUS_WITH, others);
  }

  @Override
  public final S ambiguousWithAll() {
    return withRules(rules.with(Kind.AMBIGUOUS_WITH, List.of(RunRules.EVERYTHING)));
  }

  private S with(Kind kind, Schedulable... others) {
    List<Object> targets = new ArrayList<>();
    for (Schedulable other : others) {
      from(other).addTargets(targets);
    }
    return withRules(rules.with(kind, targets));
  }
}
