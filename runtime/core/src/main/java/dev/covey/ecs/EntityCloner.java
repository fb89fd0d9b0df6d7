package dev.covey.ecs;

/**
 * Copies the components of one entity to another.
 *
 * <p>A value is copied by the function given to {@link ComponentConfig#cloneWith}, or else deeply
 * through reflection. Other records and enums are shared, and any other class is an error.
 */
public interface EntityCloner {
  /** Copies these components, and what they require, and no others. */
  EntityCloner only(Class<?>... components);

  /** Leaves these components out. */
  EntityCloner without(Class<?>... components);

  /**
   * Also clones what would be despawned with the entity, such as its descendants. A field that
   * names one of the cloned entities then names its clone.
   */
  EntityCloner linked();

  /** Spawns a copy of the entity. */
  Entity clone(Entity source);

  /** Inserts copies of the source's components on an entity that exists. */
  void copy(Entity source, Entity target);
}
