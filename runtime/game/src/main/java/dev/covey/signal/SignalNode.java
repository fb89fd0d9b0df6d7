package dev.covey.signal;

import dev.covey.annotation.Component;
import dev.covey.annotation.Hook;
import dev.covey.annotation.Lifecycle;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.DeferredWorld;
import dev.covey.ecs.Entity;

/** Marks a node's entity. Removing it, as despawning does, takes the node out of the graph. */
@Component(computed = true)
@Reflect
public record SignalNode() {
  @Hook(Lifecycle.REMOVE)
  static void unsubscribe(DeferredWorld world, Entity entity) {
    if (world.hasResource(Signals.class)) {
      world.resource(Signals.class).forget(entity);
    }
  }
}
