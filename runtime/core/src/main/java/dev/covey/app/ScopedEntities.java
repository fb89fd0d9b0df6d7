package dev.covey.app;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Query;
import dev.covey.ecs.SystemParameters;
import dev.covey.ecs.SystemWarning;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.HiddenEntities;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Despawns the entities whose component {@code C} names a state value. */
final class ScopedEntities<C> {
  private final World world;
  private final Class<C> component;
  private final Function<C, Object> stateOf;
  private final Query<Entity> scoped;
  private final Query<Entity> newlyScoped;

  ScopedEntities(SystemParameters parameters, Class<C> component, Function<C, Object> stateOf) {
    this.world = parameters.world();
    this.component = component;
    this.stateOf = stateOf;
    this.scoped = parameters.query(Entity.class, Filter.with(component), HiddenEntities.INCLUDED);
    this.newlyScoped =
        parameters.query(Entity.class, Filter.changed(component), HiddenEntities.INCLUDED);
  }

  /** Throws a warning at a new scope whose type {@code isSuspect}, as it would never end. */
  void warnOfStrays(Predicate<Class<?>> isSuspect) {
    if (newlyScoped.isEmpty()) {
      return;
    }
    for (Entity entity : newlyScoped) {
      Object state = stateOf.apply(world.get(entity, component));
      if (isSuspect.test(States.typeOf(state))) {
        throw new SystemWarning(
            "Entity %s has %s(%s), but the app has no state of the type %s, so that will never despawn it. Give a value of a state, such as an enum's constant, or add the state with addState()."
                .formatted(
                    entity, component.getSimpleName(), state, States.typeOf(state).getName()));
      }
    }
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
