package dev.covey.benchmarks.move;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.EntitySystem;
import com.badlogic.ashley.core.Family;
import com.badlogic.ashley.utils.ImmutableArray;
import dev.covey.benchmarks.move.PeerComponents.Air;
import dev.covey.benchmarks.move.PeerComponents.Fuel;
import dev.covey.benchmarks.move.PeerComponents.Gauge;
import dev.covey.benchmarks.move.PeerComponents.Heat;
import dev.covey.benchmarks.move.PeerComponents.Mana;
import dev.covey.benchmarks.move.PeerComponents.Position;
import dev.covey.benchmarks.move.PeerComponents.Velocity;
import dev.covey.benchmarks.move.PeerComponents.Wear;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Ashley with component mappers, and in each system an indexed loop over its family. */
final class AshleySimulation implements Simulation {
  private final Engine engine = new Engine();

  AshleySimulation(Scene scene) {
    engine.addSystem(scene == Scene.NOT_INLINED ? new LargeMovement() : new Movement());
    if (scene == Scene.CROWDED) {
      addCrowd();
    }
  }

  /** An engine holds one system of each class, so each of these is a subclass. */
  private void addCrowd() {
    engine.addSystem(new Feed(Air.class, Fuel.class) {});
    engine.addSystem(new Feed(Air.class, Heat.class) {});
    engine.addSystem(new Feed(Air.class, Mana.class) {});
    engine.addSystem(new Feed(Air.class, Wear.class) {});
    engine.addSystem(new Feed(Fuel.class, Air.class) {});
    engine.addSystem(new Feed(Fuel.class, Heat.class) {});
    engine.addSystem(new Feed(Fuel.class, Mana.class) {});
    engine.addSystem(new Feed(Fuel.class, Wear.class) {});
    engine.addSystem(new Feed(Heat.class, Air.class) {});
    engine.addSystem(new Feed(Heat.class, Fuel.class) {});
    engine.addSystem(new Feed(Heat.class, Mana.class) {});
    engine.addSystem(new Feed(Heat.class, Wear.class) {});
    engine.addSystem(new Feed(Mana.class, Air.class) {});
    engine.addSystem(new Feed(Mana.class, Fuel.class) {});
    engine.addSystem(new Feed(Mana.class, Heat.class) {});
    engine.addSystem(new Feed(Mana.class, Wear.class) {});
    engine.addSystem(new Feed(Wear.class, Air.class) {});
    engine.addSystem(new Feed(Wear.class, Fuel.class) {});
    engine.addSystem(new Feed(Wear.class, Heat.class) {});
    engine.addSystem(new Feed(Wear.class, Mana.class) {});
  }

  @Override
  public void addMover(Xyz position, Xyz velocity, int tags) {
    spawn(PeerComponents.mover(position, velocity, tags));
  }

  @Override
  public void addBystander(int[] gauges) {
    spawn(PeerComponents.bystander(gauges));
  }

  private void spawn(List<? extends Component> components) {
    Entity entity = engine.createEntity();
    components.forEach(entity::add);
    engine.addEntity(entity);
  }

  @Override
  public void update() {
    engine.update(Scene.DT);
  }

  @Override
  public List<Xyz> positions() {
    return all(Position.class).map(Position::toXyz).toList();
  }

  @Override
  public List<Integer> firstGauges() {
    return all(Air.class).map(gauge -> gauge.level).toList();
  }

  private <T extends Component> Stream<T> all(Class<T> type) {
    return StreamSupport.stream(engine.getEntitiesFor(Family.all(type).get()).spliterator(), false)
        .map(entity -> entity.getComponent(type));
  }

  private final class Movement extends EntitySystem {
    private final ComponentMapper<Position> positions = ComponentMapper.getFor(Position.class);
    private final ComponentMapper<Velocity> velocities = ComponentMapper.getFor(Velocity.class);
    private final ImmutableArray<Entity> entities =
        engine.getEntitiesFor(Family.all(Position.class, Velocity.class).get());

    @Override
    public void update(float deltaTime) {
      for (int i = 0, count = entities.size(); i < count; i++) {
        Entity entity = entities.get(i);
        positions.get(entity).advance(velocities.get(entity));
      }
    }
  }

  private final class LargeMovement extends EntitySystem {
    private final ComponentMapper<Position> positions = ComponentMapper.getFor(Position.class);
    private final ComponentMapper<Velocity> velocities = ComponentMapper.getFor(Velocity.class);
    private final ImmutableArray<Entity> entities =
        engine.getEntitiesFor(Family.all(Position.class, Velocity.class).get());

    @Override
    public void update(float deltaTime) {
      for (int i = 0, count = entities.size(); i < count; i++) {
        Entity entity = entities.get(i);
        positions.get(entity).advanceWithinLimits(velocities.get(entity));
      }
    }
  }

  private abstract class Feed extends EntitySystem {
    private final ComponentMapper<? extends Gauge> targets;
    private final ComponentMapper<? extends Gauge> sources;
    private final ImmutableArray<Entity> entities;

    Feed(Class<? extends Gauge> target, Class<? extends Gauge> source) {
      targets = ComponentMapper.getFor(target);
      sources = ComponentMapper.getFor(source);
      entities = engine.getEntitiesFor(Family.all(target, source).get());
    }

    @Override
    public void update(float deltaTime) {
      for (int i = 0, count = entities.size(); i < count; i++) {
        Entity entity = entities.get(i);
        targets.get(entity).level += sources.get(entity).level;
      }
    }
  }
}
