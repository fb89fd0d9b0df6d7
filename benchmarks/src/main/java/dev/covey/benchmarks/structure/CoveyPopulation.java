package dev.covey.benchmarks.structure;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Storage;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Filter;
import dev.covey.ecs.Query;
import dev.covey.ecs.SystemId;
import dev.covey.ecs.World;
import java.util.Arrays;

/** A bundle's spawner, a query in a system, and the world's own methods. */
final class CoveyPopulation implements Population {
  @Component
  record Spot(float x, float y, float z) {}

  @Component
  record Speed(float x, float y, float z) {}

  @Component
  record Burning(int turns) {}

  @Component(storage = Storage.SPARSE_SET)
  record Stunned(int turns) {}

  @Bundle
  record Body(Spot spot, Speed speed) {}

  private final World world = new World();
  private final CoveyPopulation_Body_Spawner bodies =
      CoveyPopulation_Body_Spawner.of(world.spawner(Body.class));
  private final SystemId<Void, Void> reader =
      world.systems().register(new CoveyPopulationSystems(this).read());
  private final SystemId<Void, Void> despawner =
      world.systems().register(new CoveyPopulationSystems(this).despawn());
  private final SystemId<Void, Void> spawner =
      world.systems().register(new CoveyPopulationSystems(this).spawn());
  private final SystemId<Void, Void> igniter =
      world.systems().register(new CoveyPopulationSystems(this).ignite());
  private final SystemId<Void, Void> quencher =
      world.systems().register(new CoveyPopulationSystems(this).quench());
  private final boolean sparse;
  private final int[] order;
  private final long[] ids;
  private final Entity[] shuffled;
  private float sum;

  CoveyPopulation(int[] order, boolean sparse) {
    this.order = order;
    this.sparse = sparse;
    ids = new long[order.length];
    shuffled = new Entity[order.length];
  }

  @GameSystem(manual = true)
  void read(Query<SpotRef> spots) {
    float total = 0;
    for (Entity entity : shuffled) {
      total += spots.get(entity).x();
    }
    sum = total;
  }

  @GameSystem(manual = true)
  void despawn(Commands commands) {
    for (long id : ids) {
      commands.entity(Entity.fromBits(id)).despawn();
    }
  }

  @GameSystem(manual = true)
  void spawn(Commands commands) {
    for (int i = 0; i < ids.length; i++) {
      ids[i] = commands.spawn(new Spot(i, 0, 0), new Speed(1, 2, 3)).bits();
    }
  }

  @GameSystem(manual = true)
  void ignite(Commands commands) {
    for (Entity entity : shuffled) {
      commands.entity(entity).insert(new Burning(3));
    }
  }

  @GameSystem(manual = true)
  void quench(Commands commands) {
    for (Entity entity : shuffled) {
      commands.entity(entity).remove(Burning.class);
    }
  }

  @Override
  public void replaceAllInSystems() {
    world.systems().run(despawner);
    world.swapRemovalLogs();
    world.systems().run(spawner);
  }

  @Override
  public void addInSystem() {
    world.systems().run(igniter);
  }

  @Override
  public void removeInSystem() {
    world.systems().run(quencher);
    world.swapRemovalLogs();
  }

  @Override
  public void addInBatch() {
    world.insertBatch(Arrays.asList(shuffled), entity -> new Burning(3));
  }

  @Override
  public void removeInBatch() {
    world.removeBatch(Arrays.asList(shuffled), Burning.class);
    world.swapRemovalLogs();
  }

  @Override
  public void spawnAll() {
    for (int i = 0; i < ids.length; i++) {
      ids[i] = bodies.spawn(new Spot(i, 0, 0), new Speed(1, 2, 3)).bits();
    }
  }

  @Override
  public void shuffle() {
    Arrays.setAll(shuffled, i -> Entity.fromBits(ids[order[i]]));
  }

  @Override
  public void despawnAll() {
    for (long id : ids) {
      world.despawn(Entity.fromBits(id));
    }
    world.swapRemovalLogs();
  }

  @Override
  public void replaceAll() {
    world.despawnAll(Filter.with(Spot.class));
    world.swapRemovalLogs();
    bodies.spawnBatch(ids.length, i -> new Body(new Spot(i, 0, 0), new Speed(1, 2, 3)));
  }

  @Override
  public float sumX() {
    world.systems().run(reader);
    return sum;
  }

  @Override
  public void addToAll() {
    for (Entity entity : shuffled) {
      if (sparse) {
        world.insert(entity, new Stunned(3));
      } else {
        world.insert(entity, new Burning(3));
      }
    }
  }

  @Override
  public void removeFromAll() {
    for (Entity entity : shuffled) {
      world.remove(entity, sparse ? Stunned.class : Burning.class);
    }
    world.swapRemovalLogs();
  }

  @Override
  public int count() {
    return world.query(Spot.class).count();
  }

  @Override
  public int countMarked() {
    return sparse ? world.query(Stunned.class).count() : world.query(Burning.class).count();
  }
}
