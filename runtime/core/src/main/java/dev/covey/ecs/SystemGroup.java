package dev.covey.ecs;

import dev.covey.ecs.internal.system.GroupConfig;

/**
 * Several systems, groups or sets that are ordered and given conditions as one. It is immutable.
 */
public interface SystemGroup extends Orderable<SystemGroup> {
  /** The members, with no order among them. */
  static SystemGroup of(Schedulable... members) {
    return GroupConfig.of(GroupConfig.Linking.NONE, members);
  }

  /** The members one after another: all of one, and its commands, before any of the next. */
  static SystemGroup chain(Schedulable... members) {
    return GroupConfig.of(GroupConfig.Linking.CHAIN, members);
  }

  /** As {@link #chain}, but a member does not wait for the commands of the one before. */
  static SystemGroup chainIgnoringCommands(Schedulable... members) {
    return GroupConfig.of(GroupConfig.Linking.CHAIN_IGNORING_COMMANDS, members);
  }

  /**
   * The systems that are in a set, whenever they join it. Add this to a schedule to give the set an
   * order or conditions there.
   */
  static SystemGroup set(Class<? extends SystemSet> set) {
    return GroupConfig.ofSet(set);
  }

  /** As {@link #set(Class)}, for a set that a value names. */
  static SystemGroup set(SystemSet set) {
    return GroupConfig.ofSet(set);
  }

  /** Gives each member a copy of the condition, which is asked just before that member. */
  SystemGroup runEachIf(SystemDescriptor<Void, Boolean> condition);
}
