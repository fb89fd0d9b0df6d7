package dev.covey.ecs.internal.system;

import dev.covey.ecs.Commands;
import dev.covey.ecs.DeferredWorld;
import dev.covey.ecs.Filter;
import dev.covey.ecs.MessageMutator;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.OptionalRes;
import dev.covey.ecs.OptionalResMut;
import dev.covey.ecs.Query;
import dev.covey.ecs.Related;
import dev.covey.ecs.RemovedComponents;
import dev.covey.ecs.Res;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.Spawner;
import dev.covey.ecs.SystemParameters;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeKey;

/** Hands a lambda its parameters, until its access is settled. */
final class LambdaParameters implements SystemParameters {
  private final SystemSetup setup;
  private final boolean observes;
  private boolean settled;

  LambdaParameters(SystemSetup setup, boolean observes) {
    this.setup = setup;
    this.observes = observes;
  }

  void settle() {
    settled = true;
  }

  @Override
  public <T> Query<T> query(TypeKey<T> data, Filter... filters) {
    return open().query(data, filters);
  }

  @Override
  public <T> Res<T> res(TypeKey<T> type) {
    return open().res(type);
  }

  @Override
  public <T> ResMut<T> resMut(TypeKey<T> type) {
    return open().resMut(type);
  }

  @Override
  public <T> OptionalRes<T> optionalRes(TypeKey<T> type) {
    return open().optionalRes(type);
  }

  @Override
  public <T> OptionalResMut<T> optionalResMut(TypeKey<T> type) {
    return open().optionalResMut(type);
  }

  @Override
  public <T> MessageReader<T> messageReader(TypeKey<T> type) {
    return open().messageReader(type);
  }

  @Override
  public <T> MessageWriter<T> messageWriter(TypeKey<T> type) {
    return open().messageWriter(type);
  }

  @Override
  public <T> MessageMutator<T> messageMutator(TypeKey<T> type) {
    return open().messageMutator(type);
  }

  @Override
  public Commands commands() {
    return open().commands();
  }

  @Override
  public <B> Spawner<B> spawner(Class<B> bundle) {
    return open().spawner(bundle);
  }

  @Override
  public <T> RemovedComponents<T> removed(Class<T> component) {
    return open().removed(component);
  }

  @Override
  public Related related(Class<?> relationship) {
    return open().related(relationship);
  }

  @Override
  public DeferredWorld deferredWorld() {
    return open().deferredWorld();
  }

  @Override
  public World world() {
    if (observes) {
      throw new IllegalArgumentException(
          "Observer "
              + setup.name()
              + " takes World, but may not change the world's structure. Take deferredWorld().");
    }
    return open().world();
  }

  @Override
  public void reads(Object shared) {
    open().reads(shared);
  }

  @Override
  public void writes(Object shared) {
    open().writes(shared);
  }

  @Override
  public void onMainThread() {
    open().onMainThread();
  }

  private SystemSetup open() {
    if (settled) {
      throw new IllegalStateException(
          "System "
              + setup.name()
              + " asks for a parameter after its access was settled. Ask before you return its body.");
    }
    return setup;
  }
}
