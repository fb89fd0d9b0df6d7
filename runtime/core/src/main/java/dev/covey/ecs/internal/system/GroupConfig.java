package dev.covey.ecs.internal.system;

import dev.covey.ecs.Schedulable;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.SystemGroup;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list of members, or a named set. */
public final class GroupConfig extends SchedulableConfig<SystemGroup> implements SystemGroup {
  /** The order among a group's members. */
  public enum Linking {
    NONE,
    CHAIN,
    CHAIN_IGNORING_COMMANDS
  }

  final @Nullable Object set;
  final Linking linking;
  final List<SchedulableConfig<?>> members;

  private GroupConfig(
      @Nullable Object set, Linking linking, List<SchedulableConfig<?>> members, RunRules rules) {
    super(rules);
    this.set = set;
    this.linking = linking;
    this.members = members;
  }

  public static SystemGroup of(Linking linking, Schedulable... members) {
    List<SchedulableConfig<?>> checked = new ArrayList<>();
    for (Schedulable member : members) {
      checked.add(from(member));
    }
    return new GroupConfig(null, linking, checked, RunRules.NONE);
  }

  /** The label of a named set; null for a list of members. */
  public @Nullable Object label() {
    return set;
  }

  public Linking linking() {
    return linking;
  }

  public List<SchedulableConfig<?>> members() {
    return members;
  }

  public static SystemGroup ofSet(Object set) {
    return new GroupConfig(
        Objects.requireNonNull(set, "set"), Linking.NONE, List.of(), RunRules.NONE);
  }

  @Override
  public SystemGroup runEachIf(SystemDescriptor<Void, Boolean> condition) {
    if (set != null) {
      throw new IllegalStateException(
          "runEachIf needs a list of systems, but " + Labels.name(set) + " is a set. Use runIf.");
    }
    List<SchedulableConfig<?>> changed = new ArrayList<>();
    for (SchedulableConfig<?> member : members) {
      changed.add(
          from(
              member instanceof GroupConfig group && group.set == null
                  ? group.runEachIf(condition)
                  : member.runIf(condition)));
    }
    return new GroupConfig(null, linking, changed, rules);
  }

  @Override
  SystemGroup withRules(RunRules changed) {
    return new GroupConfig(set, linking, members, changed);
  }

  @Override
  void addTargets(List<Object> targets) {
    if (set != null) {
      targets.add(set);
    }
    for (SchedulableConfig<?> member : members) {
      member.addTargets(targets);
    }
  }

  @Override
  public String toString() {
    return set != null ? "set " + Labels.name(set) : "group " + members;
  }
}
