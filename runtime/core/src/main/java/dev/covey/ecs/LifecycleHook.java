package dev.covey.ecs;

/** Runs at one moment of a component's time on an entity, while its value can be read. */
@FunctionalInterface
public interface LifecycleHook {
  /** Reacts. Commands queued here run before the change that called the hook returns. */
  void run(DeferredWorld world, Entity entity);
}
