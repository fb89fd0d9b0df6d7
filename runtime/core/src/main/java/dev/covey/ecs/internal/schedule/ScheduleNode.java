package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.internal.system.GroupConfig;
import dev.covey.ecs.internal.system.Labels;
import dev.covey.ecs.internal.system.RunRules;
import dev.covey.ecs.internal.system.SchedulableConfig;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A system, a named set or a group in a schedule, with what was said about it. */
final class ScheduleNode {
  /** Its place among the schedule's nodes. */
  final int id;

  /** The system, or null for a set or group. */
  final @Nullable SystemTask system;

  final boolean isGroup;
  final Set<ScheduleNode> parents = new LinkedHashSet<>();
  final List<SetConditionsTask> conditions = new ArrayList<>();

  /** The rules other than membership. A target is a node, a system's name, or everything. */
  final List<RunRules.Rule> rules = new ArrayList<>();

  private final SchedulableConfig<?> config;

  ScheduleNode(int id, SchedulableConfig<?> config, @Nullable SystemTask system) {
    this.id = id;
    this.config = config;
    this.system = system;
    this.isGroup = config instanceof GroupConfig group && group.label() == null;
  }

  /** The label of a named set, or else a description. */
  String label() {
    return config instanceof GroupConfig group && group.label() != null
        ? Labels.name(group.label())
        : toString();
  }

  @Override
  public String toString() {
    return config.toString();
  }
}
