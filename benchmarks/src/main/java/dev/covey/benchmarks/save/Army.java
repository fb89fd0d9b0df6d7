package dev.covey.benchmarks.save;

import dev.covey.annotation.Component;
import dev.covey.annotation.Reflect;
import dev.covey.ecs.World;
import dev.covey.reflect.TypeRegistry;
import java.util.Random;

/** The data that every contender saves: units with a position, a velocity and health. */
final class Army {
  @Component
  @Reflect
  record Position(float x, float y, float z) {}

  @Component
  @Reflect
  record Velocity(float x, float y, float z) {}

  @Component
  @Reflect
  record Health(int points, int most) {}

  /** A peer's position or velocity. */
  public static final class Xyz {
    public float x;
    public float y;
    public float z;
  }

  /** A peer's health. */
  public static final class Points {
    public int points;
    public int most;
  }

  /** A peer's entity. */
  @SuppressWarnings("NullAway.Init") // Serializers fill the fields.
  public static final class Unit {
    public int id;
    public Xyz position;
    public Xyz velocity;
    public Points health;
  }

  private Army() {}

  static Unit[] units(int count) {
    Random random = new Random(1);
    Unit[] units = new Unit[count];
    for (int i = 0; i < count; i++) {
      Unit unit = new Unit();
      unit.id = i;
      unit.position = xyz(random);
      unit.velocity = xyz(random);
      unit.health = new Points();
      unit.health.points = 1 + random.nextInt(500);
      unit.health.most = 500;
      units[i] = unit;
    }
    return units;
  }

  static World world(Unit[] units, TypeRegistry registry) {
    return spawn(units, new World(registry));
  }

  static World spawn(Unit[] units, World world) {
    for (Unit unit : units) {
      world.spawn(
          new Position(unit.position.x, unit.position.y, unit.position.z),
          new Velocity(unit.velocity.x, unit.velocity.y, unit.velocity.z),
          new Health(unit.health.points, unit.health.most));
    }
    return world;
  }

  private static Xyz xyz(Random random) {
    Xyz xyz = new Xyz();
    xyz.x = random.nextFloat() * 1000;
    xyz.y = random.nextFloat() * 1000;
    xyz.z = random.nextFloat() * 1000;
    return xyz;
  }
}
