package dev.covey.ecs.internal.query;

import dev.covey.ecs.Entity;

/** Carries what a per-entity system threw out of its loop, with the entity that it was at. */
public final class RowFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Entity entity;

  RowFailure(Entity entity, Exception thrown) {
    super("at entity " + entity, thrown, false, false);
    this.entity = entity;
  }

  /** The entity that the loop was at. */
  public Entity entity() {
    return entity;
  }
}
