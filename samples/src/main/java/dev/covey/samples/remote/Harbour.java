package dev.covey.samples.remote;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.In;
import dev.covey.annotation.Range;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.app.Startup;
import dev.covey.color.Color;
import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Entity;
import dev.covey.ecs.Name;
import dev.covey.ecs.Res;
import dev.covey.ecs.World;
import dev.covey.remote.RemoteException;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lighthouse whose lamp turns, and a ship; with two remote methods of its own. */
final class Harbour {
  private Harbour() {}

  /** Turns an entity about its vertical axis. */
  @Component
  @Reflect(path = "harbour::Spin")
  record Spin(@Range(min = -5, max = 5) float radiansPerSecond) {}

  /** How a lamp shines. */
  @Reflect(path = "harbour::Beam")
  enum Beam {
    STEADY,
    FLASHING,
    OFF
  }

  /**
   * A light that ships steer by.
   *
   * @param brightness from dark at 0 to full at 1
   * @param beam how it shines
   * @param color what ships see
   */
  @Component
  @Reflect(path = "harbour::Lamp")
  record Lamp(@Range(min = 0, max = 1) float brightness, Beam beam, Color color) {}

  /**
   * What a ship carries.
   *
   * @param crew the people on board
   * @param goods what is in the hold, from the top down
   */
  @Component
  @Reflect(path = "harbour::Cargo")
  record Cargo(@Range(min = 1, max = 40) int crew, List<String> goods) {}

  /** The weather in the harbour. */
  @Resource
  @Reflect(path = "harbour::Weather")
  record Weather(@Range(min = 0, max = 12) int windForce, boolean fog) {}

  @Reflect
  record Delivery(Entity ship, String good) {}

  @GameSystem(schedule = Startup.class)
  static void build(World world) {
    world.insertResource(new Weather(3, false));
    Entity harbour = world.spawn(new Name("Harbour"), Transform.IDENTITY);
    Entity tower =
        world.spawn(new Name("Lighthouse"), Transform.at(-8, 0, 2), new ChildOf(harbour));
    world.spawn(
        new Name("Lamp"),
        Transform.at(0, 12, 0),
        new Lamp(0.8f, Beam.FLASHING, Color.srgb(1, 0.75f, 0.25f)),
        new Spin(0.5f),
        new ChildOf(tower));
    Entity ship =
        world.spawn(
            new Name("Ship"),
            Transform.at(5, 0, -3),
            new Cargo(12, List.of("tea", "timber")),
            new ChildOf(harbour));
    world.spawn(new Name("Mast"), Transform.at(0, 4, 0), new ChildOf(ship));
  }

  @GameSystem
  static void turn(Spin spin, TransformMut transform, Time time) {
    transform.rotateY(spin.radiansPerSecond() * time.deltaSeconds());
  }

  @GameSystem(manual = true)
  static int load(@In Delivery delivery, World world) {
    if (!world.isAlive(delivery.ship()) || !world.has(delivery.ship(), Cargo.class)) {
      throw new RemoteException(RemoteException.INVALID_PARAMS, "That is not a ship.");
    }
    Cargo cargo = world.get(delivery.ship(), Cargo.class);
    List<String> goods = new ArrayList<>(cargo.goods());
    goods.add(delivery.good());
    world.insert(delivery.ship(), new Cargo(cargo.crew(), goods));
    return goods.size();
  }

  @GameSystem(manual = true)
  static @Nullable Weather forecast(Res<Weather> weather) {
    return weather.isChanged() ? weather.get() : null;
  }
}
