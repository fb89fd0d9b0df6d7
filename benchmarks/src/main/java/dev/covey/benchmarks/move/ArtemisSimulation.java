package dev.covey.benchmarks.move;

import com.artemis.Aspect;
import com.artemis.BaseEntitySystem;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.EntityEdit;
import com.artemis.World;
import com.artemis.WorldConfiguration;
import com.artemis.annotations.SkipWire;
import com.artemis.utils.IntBag;
import dev.covey.benchmarks.move.PeerComponents.Air;
import dev.covey.benchmarks.move.PeerComponents.Fuel;
import dev.covey.benchmarks.move.PeerComponents.Gauge;
import dev.covey.benchmarks.move.PeerComponents.Heat;
import dev.covey.benchmarks.move.PeerComponents.Mana;
import dev.covey.benchmarks.move.PeerComponents.Position;
import dev.covey.benchmarks.move.PeerComponents.Velocity;
import dev.covey.benchmarks.move.PeerComponents.Wear;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Artemis-odb with int ids and component mappers. Each system holds its own loop, with no virtual
 * call per entity: the shape into which Artemis's optimising weaver rewrites an iterating system.
 */
@SuppressWarnings("NullAway.Init") // Artemis injects the mappers, or calls initialize.
final class ArtemisSimulation implements Simulation {
  private final World world;

  ArtemisSimulation(Scene scene) {
    WorldConfiguration configuration =
        new WorldConfiguration()
            .setSystem(scene == Scene.NOT_INLINED ? new LargeMovement() : new Movement());
    if (scene == Scene.CROWDED) {
      addCrowd(configuration);
    }
    world = new World(configuration);
  }

  /** A world holds one system of each class, so each of these is a subclass. */
  private static void addCrowd(WorldConfiguration configuration) {
    configuration.setSystem(new Feed(Air.class, Fuel.class) {});
    configuration.setSystem(new Feed(Air.class, Heat.class) {});
    configuration.setSystem(new Feed(Air.class, Mana.class) {});
    configuration.setSystem(new Feed(Air.class, Wear.class) {});
    configuration.setSystem(new Feed(Fuel.class, Air.class) {});
    configuration.setSystem(new Feed(Fuel.class, Heat.class) {});
    configuration.setSystem(new Feed(Fuel.class, Mana.class) {});
    configuration.setSystem(new Feed(Fuel.class, Wear.class) {});
    configuration.setSystem(new Feed(Heat.class, Air.class) {});
    configuration.setSystem(new Feed(Heat.class, Fuel.class) {});
    configuration.setSystem(new Feed(Heat.class, Mana.class) {});
    configuration.setSystem(new Feed(Heat.class, Wear.class) {});
    configuration.setSystem(new Feed(Mana.class, Air.class) {});
    configuration.setSystem(new Feed(Mana.class, Fuel.class) {});
    configuration.setSystem(new Feed(Mana.class, Heat.class) {});
    configuration.setSystem(new Feed(Mana.class, Wear.class) {});
    configuration.setSystem(new Feed(Wear.class, Air.class) {});
    configuration.setSystem(new Feed(Wear.class, Fuel.class) {});
    configuration.setSystem(new Feed(Wear.class, Heat.class) {});
    configuration.setSystem(new Feed(Wear.class, Mana.class) {});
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
    EntityEdit edit = world.edit(world.create());
    components.forEach(edit::add);
  }

  @Override
  public void update() {
    world.process();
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
    IntBag ids = world.getAspectSubscriptionManager().get(Aspect.all(List.of(type))).getEntities();
    return Arrays.stream(ids.getData(), 0, ids.size()).mapToObj(world.getMapper(type)::get);
  }

  private static final class Movement extends BaseEntitySystem {
    private ComponentMapper<Position> positions;
    private ComponentMapper<Velocity> velocities;

    Movement() {
      super(Aspect.all(List.of(Position.class, Velocity.class)));
    }

    @Override
    protected void processSystem() {
      IntBag entities = getEntityIds();
      int[] ids = entities.getData();
      for (int i = 0, count = entities.size(); i < count; i++) {
        positions.get(ids[i]).advance(velocities.get(ids[i]));
      }
    }
  }

  private static final class LargeMovement extends BaseEntitySystem {
    private ComponentMapper<Position> positions;
    private ComponentMapper<Velocity> velocities;

    LargeMovement() {
      super(Aspect.all(List.of(Position.class, Velocity.class)));
    }

    @Override
    protected void processSystem() {
      IntBag entities = getEntityIds();
      int[] ids = entities.getData();
      for (int i = 0, count = entities.size(); i < count; i++) {
        positions.get(ids[i]).advanceWithinLimits(velocities.get(ids[i]));
      }
    }
  }

  private abstract static class Feed extends BaseEntitySystem {
    private final Class<? extends Gauge> target;
    private final Class<? extends Gauge> source;

    @SkipWire private ComponentMapper<? extends Gauge> targets;
    @SkipWire private ComponentMapper<? extends Gauge> sources;

    Feed(Class<? extends Gauge> target, Class<? extends Gauge> source) {
      super(Aspect.all(List.of(target, source)));
      this.target = target;
      this.source = source;
    }

    @Override
    protected void initialize() {
      targets = world.getMapper(target);
      sources = world.getMapper(source);
    }

    @Override
    protected void processSystem() {
      IntBag entities = getEntityIds();
      int[] ids = entities.getData();
      for (int i = 0, count = entities.size(); i < count; i++) {
        targets.get(ids[i]).level += sources.get(ids[i]).level;
      }
    }
  }
}
