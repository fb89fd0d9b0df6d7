package dev.covey.ecs.internal.door;

import java.util.List;

/**
 * A schedule's graph as plain data, for tools. Its systems are in the order in which they run.
 *
 * @param hierarchy from each set to each of its members
 * @param order from what comes first to what comes after it
 */
public record ScheduleOutline(
    List<SystemNode> systems,
    List<SetNode> sets,
    List<Link> hierarchy,
    List<Link> order,
    List<Conflict> conflicts) {
  /** A system, and whether it queues commands. */
  public record SystemNode(String name, boolean exclusive, boolean deferred) {}

  /** A named set or a group, with the names of its conditions. */
  public record SetNode(String name, List<String> conditions) {}

  /** A position among the systems, or among the sets. */
  public record Place(boolean isSystem, int index) {}

  /** An edge. */
  public record Link(Place from, Place to) {}

  /** Two systems with no stated order, and the data that they share; none for the whole world. */
  public record Conflict(int first, int second, List<String> shared) {}
}
