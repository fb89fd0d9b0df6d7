package dev.covey.app;

import dev.covey.ecs.Disabled;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Query;
import dev.covey.ecs.SystemParameters;
import dev.covey.ecs.World;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Despawns the entities whose component {@code C} names a state value. */
final class ScopedEntities<C> {
  private final World world;
  private final Class<C> component;
  private final Function<C, Object> stateOf;
  private final Query<Entity> scoped;

  ScopedEntities(SystemParameters parameters, Class<C> component, Function<C, Object> stateOf) {
    this.world = parameters.world();
    this.component = component;
    this.stateOf = stateOf;
    Filter disabledOrNot = Filter.or(Filter.with(Disabled.class), Filter.without(Disabled.class));
    this.scoped = parameters.query(Entity.class, Filter.with(component), disabledOrNot);
  }

  void despawn(Object state, Attempts attempts) {
    List<Entity> doomed = new ArrayList<>();
    for (Entity entity : scoped) {
      if (state.equals(stateOf.apply(world.get(entity, component)))) {
        doomed.add(entity);
      }
    }
    for (Entity entity : doomed) {
      if (world.isAlive(entity)) { // It may have gone with its parent.
        attempts.run(() -> world.despawn(entity));
      }
    }
  }
}
