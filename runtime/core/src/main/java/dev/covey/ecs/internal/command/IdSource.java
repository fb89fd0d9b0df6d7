package dev.covey.ecs.internal.command;

import dev.covey.ecs.internal.storage.Entities;
import org.jspecify.annotations.Nullable;

/** Where one queue of commands gets the ids that it spawns. */
public final class IdSource {
  private final Entities entities;
  private @Nullable IdLanes lanes;
  private int lane;

  public IdSource(Entities entities) {
    this.entities = entities;
  }

  /** Takes an id, which is not alive until it is placed. It may be freed only at a sync point. */
  long reserve() {
    IdLanes shared = lanes;
    return shared != null && shared.isOpen() ? shared.take(lane) : entities.reserve();
  }

  /**
   * Waits for the tasks that {@link #reserve} might wait for, which a worker could wait for in
   * vain.
   */
  void awaitEarlierTasks() {
    IdLanes shared = lanes;
    if (shared != null && shared.isOpen()) {
      shared.awaitEarlierTasks(lane);
    }
  }

  void join(IdLanes lanes, int lane) {
    this.lanes = lanes;
    this.lane = lane;
  }
}
