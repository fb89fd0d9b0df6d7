package dev.covey.ecs;

/** The means by which a {@link Trigger} runs the observers of its event. */
public interface Dispatch {
  /** Runs the observers that watch no entity and no component, with no target. */
  void global();

  /** Runs the global observers, and then the entity's own. */
  void at(Entity target);

  /**
   * As {@link #at(Entity)}, and then for each component those that watch it everywhere and those
   * that watch it on the entity. An observer of several of the components runs once.
   */
  void at(Entity target, Class<?>... components);

  /**
   * Calls {@link #at(Entity)} for the start and each entity that the relationship leads to, for as
   * long as the event is propagating.
   *
   * @param automatic whether it is propagating before any observer has said so
   * @throws IllegalStateException naming the loop, if the event would reach an entity again
   */
  void along(Entity start, Class<?> relationship, boolean automatic);

  /** The world, in which to find targets. */
  DeferredWorld world();
}
