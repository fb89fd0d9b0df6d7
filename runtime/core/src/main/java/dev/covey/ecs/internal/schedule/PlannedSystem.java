package dev.covey.ecs.internal.schedule;

import dev.covey.ecs.ScheduledSystem;
import dev.covey.ecs.internal.storage.Stores;
import dev.covey.ecs.internal.system.Access;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A system with what planning found out about it. */
final class PlannedSystem implements ScheduledSystem {
  final ScheduleNode node;
  final SystemTask task;

  /** The conditions of all the sets that it is in. */
  final List<SetConditionsTask> gates = new ArrayList<>();

  /** Its own access, and that of its gates. */
  final Access access = new Access();

  /** The node ids of the systems stated to come directly after it. */
  final BitSet followers;

  /** Those of them that wait for its commands. */
  final BitSet waitingFollowers;

  private final Stores stores;

  int stage;

  /** The last stage whose commands its waiting followers must see, or -1. */
  int commandsStage = -1;

  PlannedSystem(
      ScheduleNode node,
      SystemTask task,
      StatedOrder order,
      List<ScheduleNode> gatedSets,
      Stores stores) {
    this.stores = stores;
    this.node = node;
    this.task = task;
    this.followers = order.followers(node, false);
    this.waitingFollowers = order.followers(node, true);
    access.addAll(task.parts.access());
    for (ScheduleNode set : gatedSets) {
      if (order.contains(set, node)) {
        gates.addAll(set.conditions);
      }
    }
    for (SetConditionsTask gate : gates) {
      access.addAll(gate.parts.access());
    }
  }

  @Override
  public String name() {
    return task.name();
  }

  @Override
  public List<String> reads() {
    return access.readNames(stores);
  }

  @Override
  public List<String> writes() {
    return access.writeNames(stores);
  }

  @Override
  public boolean isExclusive() {
    return task.isExclusive();
  }

  @Override
  public int stage() {
    return stage;
  }

  @Override
  public long runs() {
    return task.runs();
  }

  @Override
  public long lastNanos() {
    return task.lastNanos();
  }

  @Override
  public long totalNanos() {
    return task.totalNanos();
  }

  @Override
  public String toString() {
    return name();
  }
}
