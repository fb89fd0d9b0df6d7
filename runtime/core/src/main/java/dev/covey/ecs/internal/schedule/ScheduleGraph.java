package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.Schedulable;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.system.GroupConfig;
import dev.covey.ecs.internal.system.ParameterSources;
import dev.covey.ecs.internal.system.RunRules;
import dev.covey.ecs.internal.system.RunRules.Kind;
import dev.covey.ecs.internal.system.RunRules.Rule;
import dev.covey.ecs.internal.system.SchedulableConfig;
import dev.covey.ecs.internal.system.SystemConfig;
import dev.covey.ecs.internal.system.SystemRunner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that was added to a schedule, as nodes in the order of declaration. */
final class ScheduleGraph {
  final String name;
  final List<ScheduleNode> nodes = new ArrayList<>();
  final List<SystemTask> systems = new ArrayList<>();
  private final ParameterSources sources;
  private final Errors errors;
  private final Map<Object, ScheduleNode> sets = new HashMap<>();
  private final Map<String, List<ScheduleNode>> systemsByName = new HashMap<>();

  ScheduleGraph(ParameterSources sources, Errors errors, String name) {
    this.sources = sources;
    this.errors = errors;
    this.name = name;
  }

  /** Adds all of them, or none if one cannot be bound to the world. */
  void add(Schedulable[] added) {
    List<SchedulableConfig<?>> configs = new ArrayList<>();
    Deque<StageTask> tasks = new ArrayDeque<>();
    for (Schedulable schedulable : added) {
      SchedulableConfig<?> config = SchedulableConfig.from(schedulable);
      configs.add(config);
      bind(config, tasks);
    }
    for (SchedulableConfig<?> config : configs) {
      place(config, tasks);
    }
  }

  /** The nodes that a rule's target stands for. */
  List<ScheduleNode> find(Object target) {
    if (target instanceof ScheduleNode node) {
      return List.of(node);
    }
    return target instanceof String system ? systemsByName.getOrDefault(system, List.of()) : nodes;
  }

  void clampTicks(int now) {
    systems.forEach(system -> system.parts.clampTicks(now));
    nodes.forEach(node -> node.conditions.forEach(set -> set.parts.clampTicks(now)));
  }

  /** Makes the tasks in the order in which {@link #place} takes them. */
  private void bind(SchedulableConfig<?> config, Deque<StageTask> tasks) {
    String place = " in schedule " + name;
    if (config instanceof SystemConfig<?, ?> system) {
      if (system.observed() != null) {
        throw new IllegalArgumentException(
            "Schedule %s cannot run %s, which is an observer. Add it with World.observe()."
                .formatted(name, system));
      }
      tasks.add(
          new SystemTask(
              sources.storage().structure(),
              sources.worldCommands(),
              errors,
              new SystemRunner(sources, system, null, place),
              name));
      return;
    }
    if (!config.rules().conditions().isEmpty()) {
      tasks.add(
          new SetConditionsTask(sources, errors, config.rules().conditions(), config + place));
    }
    for (SchedulableConfig<?> member : ((GroupConfig) config).members()) {
      bind(member, tasks);
    }
  }

  @SuppressWarnings("ReferenceEquality") // EVERYTHING is a marker.
  private ScheduleNode place(SchedulableConfig<?> config, Deque<StageTask> tasks) {
    ScheduleNode node =
        config instanceof GroupConfig group
            ? placeGroup(group, tasks)
            : placeSystem((SystemTask) tasks.remove());
    for (Rule rule : config.rules().order()) {
      Object target = rule.target();
      if (rule.kind() == Kind.IN_SET) {
        node.parents.add(set(target));
      } else if (target instanceof String || target == RunRules.EVERYTHING) {
        node.rules.add(rule);
      } else {
        node.rules.add(new Rule(rule.kind(), set(target)));
      }
    }
    return node;
  }

  private ScheduleNode placeSystem(SystemTask system) {
    ScheduleNode node = newNode(system.runner.config(), system);
    systems.add(system);
    for (String alias : system.runner.config().names()) {
      systemsByName.computeIfAbsent(alias, _ -> new ArrayList<>()).add(node);
    }
    return node;
  }

  private ScheduleNode placeGroup(GroupConfig group, Deque<StageTask> tasks) {
    ScheduleNode node = group.label() != null ? set(group.label()) : newNode(group, null);
    if (!group.rules().conditions().isEmpty()) {
      node.conditions.add((SetConditionsTask) tasks.remove());
    }
    Kind link =
        group.linking() == GroupConfig.Linking.CHAIN ? Kind.AFTER : Kind.AFTER_IGNORING_COMMANDS;
    ScheduleNode previous = null;
    for (SchedulableConfig<?> config : group.members()) {
      ScheduleNode member = place(config, tasks);
      member.parents.add(node);
      if (previous != null && group.linking() != GroupConfig.Linking.NONE) {
        member.rules.add(new Rule(link, previous));
      }
      previous = member;
    }
    return node;
  }

  private ScheduleNode set(Object label) {
    ScheduleNode node = sets.get(label);
    if (node == null) {
      node = newNode(SchedulableConfig.from(GroupConfig.ofSet(label)), null);
      sets.put(label, node);
    }
    return node;
  }

  private ScheduleNode newNode(SchedulableConfig<?> config, @Nullable SystemTask system) {
    ScheduleNode node = new ScheduleNode(nodes.size(), config, system);
    nodes.add(node);
    return node;
  }
}
