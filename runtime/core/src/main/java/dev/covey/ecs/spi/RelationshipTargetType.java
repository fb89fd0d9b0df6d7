package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import java.util.List;

/**
 * The generated companion of the component that lists a target's sources.
 *
 * @param <T> the component type
 */
public abstract class RelationshipTargetType<T> {
  private final Class<?> sourceSide;
  private final boolean linksDespawn;
  private final boolean oneToOne;

  /** Takes what the declaration says. */
  protected RelationshipTargetType(Class<?> sourceSide, boolean linksDespawn, boolean oneToOne) {
    this.sourceSide = sourceSide;
    this.linksDespawn = linksDespawn;
    this.oneToOne = oneToOne;
  }

  /** The component that the sources hold. */
  public final Class<?> sourceSide() {
    return sourceSide;
  }

  /** Whether the sources are despawned with the target. */
  public final boolean linksDespawn() {
    return linksDespawn;
  }

  /** Whether the record holds one entity, and not a list. */
  public final boolean isOneToOne() {
    return oneToOne;
  }

  /** Makes the value that holds these sources. */
  public abstract T holding(List<Entity> sources);

  /** The sources in a stored value. */
  public abstract List<Entity> sourcesAt(Column<T> column, int row);
}
