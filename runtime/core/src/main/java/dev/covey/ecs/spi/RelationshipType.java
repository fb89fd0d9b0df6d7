package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;

/**
 * The generated companion of the component that points from a source to its target.
 *
 * @param <T> the component type
 */
public abstract class RelationshipType<T> {
  private final Class<?> targetSide;
  private final boolean allowsLoops;
  private final boolean allowsSelf;

  /** Takes what the annotation says. */
  protected RelationshipType(Class<?> targetSide, boolean allowsLoops, boolean allowsSelf) {
    this.targetSide = targetSide;
    this.allowsLoops = allowsLoops;
    this.allowsSelf = allowsSelf;
  }

  /** The component that lists the sources. */
  public final Class<?> targetSide() {
    return targetSide;
  }

  /** Whether following the relationship may lead back to the start. */
  public final boolean allowsLoops() {
    return allowsLoops;
  }

  /** Whether an entity may point at itself. */
  public final boolean allowsSelf() {
    return allowsSelf;
  }

  /** The bits of the entity that a value points at; -1 for null. */
  public abstract long targetOf(T value);

  /** As {@link #targetOf}, for a stored value, which need not be allocated. */
  public abstract long targetAt(Column<T> column, int row);

  /** The value, pointing at another entity. */
  public abstract T withTarget(T value, Entity target);
}
