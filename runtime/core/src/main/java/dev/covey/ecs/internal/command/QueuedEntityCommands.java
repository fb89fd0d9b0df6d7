package dev.covey.ecs.internal.command;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.EntityCommands;
import dev.covey.ecs.On;
import dev.covey.ecs.ReflectBundle;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.command.CommandQueue.Op;
import dev.covey.reflect.Dynamic;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Turns the calls of {@link EntityCommands} into entries of a queue. */
record QueuedEntityCommands(CommandQueue commands, long entity) implements EntityCommands {
  @Override
  public Entity id() {
    return Entity.fromBits(entity);
  }

  @Override
  public EntityCommands insert(Object... components) {
    return insert(Op.INSERT, components);
  }

  @Override
  public EntityCommands insert(Object component) {
    CommandQueue here = commands.here();
    here.stageComponent(component);
    here.add(Op.INSERT, entity, 0);
    return this;
  }

  private EntityCommands insert(Op op, Object[] components) {
    CommandQueue here = commands.here();
    here.stageComponents(components);
    here.add(op, entity, 0);
    return this;
  }

  @Override
  public EntityCommands insertIfNew(Object... components) {
    return insert(Op.INSERT_IF_NEW, components);
  }

  @Override
  public EntityCommands tryInsert(Object... components) {
    return insert(Op.TRY_INSERT, components);
  }

  @Override
  public EntityCommands insertReflected(Dynamic value) {
    ReflectType<?> type = value.representedType();
    if (type == null) {
      throw new IllegalArgumentException(
          "The value " + value + " represents no type. Pass its type path too.");
    }
    return insertReflected(type.typePath(), value);
  }

  @Override
  public EntityCommands insertReflected(String typePath, Dynamic value) {
    return queue((world, id) -> {
      TypeRegistry registry = world.typeRegistry();
      ReflectType<?> type = registry.get(typePath);
      Optional<ReflectBundle> bundle = registry.data(type, ReflectBundle.class);
      if (bundle.isPresent()) {
        bundle.get().insert(world, id, value);
      } else {
        registry.requireData(type, ReflectComponent.class).insert(world, id, value);
      }
    });
  }

  @Override
  public EntityCommands remove(Class<?> type) {
    return remove(Op.REMOVE, type);
  }

  private EntityCommands remove(Op op, Class<?> type) {
    CommandQueue here = commands.here();
    here.stageShared(Objects.requireNonNull(type, "type"));
    here.add(op, entity, 0);
    return this;
  }

  @Override
  public EntityCommands tryRemove(Class<?> type) {
    return remove(Op.TRY_REMOVE, type);
  }

  @Override
  public EntityCommands removeReflected(String typePath) {
    commands
        .api()
        .queue(world -> {
          Class<?> type = world.typeRegistry().get(typePath).key().rawType();
          // Queued again so that a dead entity is the warning that it is for remove().
          remove(type);
        });
    return this;
  }

  @Override
  public EntityCommands withChild(Object... components) {
    CommandQueue here = commands.here();
    here.stageComponents(components);
    here.stage(new ChildOf(id()));
    here.spawn();
    return this;
  }

  @Override
  public EntityCommands observe(SystemDescriptor<? extends On<?>, ?> observer) {
    commands.api().observe(observer, id());
    return this;
  }

  @Override
  public EntityCommands queue(BiConsumer<World, Entity> command) {
    Objects.requireNonNull(command, "command");
    commands
        .api()
        .queue(world -> {
          commands.entities().requireTable(entity);
          command.accept(world, id());
        });
    return this;
  }

  @Override
  public void despawn() {
    commands.here().add(Op.DESPAWN, entity, 0);
  }

  @Override
  public void tryDespawn() {
    commands.here().add(Op.TRY_DESPAWN, entity, 0);
  }
}
