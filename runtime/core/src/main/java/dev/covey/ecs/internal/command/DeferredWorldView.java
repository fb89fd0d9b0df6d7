package dev.covey.ecs.internal.command;

import dev.covey.ecs.Commands;
import dev.covey.ecs.DeferredWorld;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.Mut;
import dev.covey.ecs.Query;
import dev.covey.ecs.Related;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeKey;

/** The part of a world that does not change its structure. */
final class DeferredWorldView implements DeferredWorld {
  private final World world;

  DeferredWorldView(World world) {
    this.world = world;
  }

  @Override
  public <T> T get(Entity entity, Class<T> type) {
    return world.get(entity, type);
  }

  @Override
  public <T> Mut<T> mut(Entity entity, Class<T> type) {
    return world.mut(entity, type);
  }

  @Override
  public boolean has(Entity entity, Class<?> type) {
    return world.has(entity, type);
  }

  @Override
  public boolean isAlive(Entity entity) {
    return world.isAlive(entity);
  }

  @Override
  public <T> T resource(Class<T> type) {
    return world.resource(type);
  }

  @Override
  public <T> T resource(TypeKey<T> type) {
    return world.resource(type);
  }

  @Override
  public <T> ResMut<T> resourceMut(Class<T> type) {
    return world.resourceMut(type);
  }

  @Override
  public boolean hasResource(Class<?> type) {
    return world.hasResource(type);
  }

  @Override
  public <T> MessageWriter<T> messageWriter(Class<T> type) {
    return world.messageWriter(type);
  }

  @Override
  public <T> Query<T> query(Class<T> data, Filter... filters) {
    return world.query(data, filters);
  }

  @Override
  public Related related(Class<?> relationship) {
    return world.related(relationship);
  }

  @Override
  public Commands commands() {
    return world.commands();
  }
}
