package dev.covey.ecs.internal.observer;

import dev.covey.annotation.Lifecycle;
import dev.covey.ecs.Entity;
import dev.covey.ecs.SystemException;
import dev.covey.ecs.internal.Errors;
import dev.covey.ecs.internal.command.CommandQueue;
import dev.covey.ecs.internal.command.WorldCommands;
import dev.covey.ecs.internal.relationship.Relation;
import dev.covey.ecs.internal.storage.Store;
import dev.covey.ecs.internal.storage.Structure;
import java.util.List;

/**
 * Runs what components do themselves when they come and go: their hooks and their relationships.
 */
public final class Hooks {
  private final Structure structure;
  private final WorldCommands worldCommands;
  private final Errors errors;

  public Hooks(Structure structure, WorldCommands worldCommands, Errors errors) {
    this.structure = structure;
    this.worldCommands = worldCommands;
    this.errors = errors;
  }

  /** A hook that fails stops neither the others nor the change. */
  public void run(Lifecycle when, long entity, List<Store<?>> components) {
    for (int i = 0; i < components.size(); i++) {
      run(when, entity, components.get(i));
    }
  }

  public void run(Lifecycle when, long entity, Store<?> component) {
    Relation<?, ?> relation = Relation.of(component);
    if (relation != null) {
      relation.react(when, component, entity);
    }
    Store.Hook hook = component.hook(when);
    if (hook != null) {
      run(hook, entity);
    }
  }

  private void run(Store.Hook hook, long entity) {
    CommandQueue commands = worldCommands.queue();
    commands.setOrigin(hook.name());
    structure.lock(hook.name());
    try {
      hook.body().run(worldCommands.deferredWorld(), Entity.fromBits(entity));
    } catch (Exception | AssertionError | StackOverflowError | LinkageError e) {
      String message =
          "At entity " + Entity.fromBits(entity) + ", " + hook.name() + " failed: " + e;
      errors.defer(new SystemException(hook.name(), message, e));
    } finally {
      structure.lock(null);
      commands.setOrigin(null);
    }
  }
}
