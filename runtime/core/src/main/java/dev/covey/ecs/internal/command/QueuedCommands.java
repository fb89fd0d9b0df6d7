package dev.covey.ecs.internal.command;

import dev.covey.ecs.Command;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.EntityCommands;
import dev.covey.ecs.On;
import dev.covey.ecs.OneShotSystems;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.SystemId;
import dev.covey.ecs.SystemWarning;
import dev.covey.ecs.Trigger;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.internal.Observing;
import dev.covey.reflect.spi.Facet;
import java.util.List;
import java.util.Objects;

/** Turns the calls of {@link Commands} into entries of a queue. */
final class QueuedCommands implements Commands {
  private final CommandQueue queue;

  QueuedCommands(CommandQueue queue) {
    this.queue = queue;
  }

  @Override
  public Entity spawn(Object... components) {
    return Entity.fromBits(queue.here().spawn(components));
  }

  @Override
  public EntityCommands entity(Entity entity) {
    return new QueuedEntityCommands(queue, entity.bits());
  }

  @Override
  public void insertResource(Object resource) {
    Class<?> type = Companions.classOf(resource, "resource");
    Companions.checkResource(Companions.declaringClass(Facet.RESOURCE, type));
    queue(world -> world.insertResource(resource));
  }

  @Override
  public void removeResource(Class<?> type) {
    Companions.checkResource(type);
    queue(world -> world.removeResource(type));
  }

  @Override
  public void trigger(Object event) {
    addTrigger(event, Companions.eventFor(event));
  }

  @Override
  public <E> void trigger(E event, Trigger<E> strategy) {
    Companions.eventFor(event);
    addTrigger(event, Objects.requireNonNull(strategy, "strategy"));
  }

  @Override
  public Entity observe(SystemDescriptor<? extends On<?>, ?> observer, Entity... watched) {
    List<Entity> targets = List.of(watched);
    Entity id = spawn(new Observing());
    queue
        .here()
        .step((entity, _) -> queue.events().attach(entity, observer, targets), id.bits(), 0);
    return id;
  }

  @Override
  public void runSystem(SystemId<Void, ?> id) {
    queue(world -> systemsWith(id, world).run(id));
  }

  @Override
  public <I> void runSystem(SystemId<I, ?> id, I input) {
    queue(world -> systemsWith(id, world).run(id, input));
  }

  @Override
  public void runSystemCached(SystemDescriptor<Void, ?> system) {
    queue(world -> world.systems().runCached(system));
  }

  @Override
  public <I> void runSystemCached(SystemDescriptor<I, ?> system, I input) {
    queue(world -> world.systems().runCached(system, input));
  }

  @Override
  public void queue(Command command) {
    CommandQueue here = queue.here();
    here.stage(Objects.requireNonNull(command, "command"));
    here.add(CommandQueue.Op.CUSTOM, 0, 0);
  }

  private void addTrigger(Object event, Trigger<?> strategy) {
    CommandQueue here = queue.here();
    here.stage(event);
    here.stage(strategy);
    here.add(CommandQueue.Op.TRIGGER, 0, 0);
  }

  private static OneShotSystems systemsWith(SystemId<?, ?> id, World world) {
    if (!world.systems().contains(id)) {
      throw new SystemWarning("System " + id.name() + " is not registered with this world.");
    }
    return world.systems();
  }
}
