package dev.covey.samples.flocking;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Require;
import dev.covey.annotation.Resource;
import dev.covey.app.PostUpdate;
import dev.covey.app.Startup;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Local;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import java.util.Random;

/** Each bird heads the way of its neighbours, towards their middle and away from the closest. */
final class Flocking {
  private static final float SPEED = 1.5f;
  private static final float ALIGNMENT = 0.2f;
  private static final float COHESION = 0.004f;
  private static final float SEPARATION = 0.3f;

  @Component
  record Position(float x, float y) {}

  /** In units a frame. */
  @Component
  @Require(Position.class)
  record Velocity(float x, float y) {}

  @Resource
  record Flock(int birds, long seed) {}

  @Resource
  static final class Census {
    float alignment;
  }

  private Flocking() {}

  @GameSystem(schedule = Startup.class)
  static void hatch(Flock flock, Commands commands) {
    Random random = new Random(flock.seed());
    for (int i = 0; i < flock.birds(); i++) {
      double heading = random.nextDouble() * 2 * Math.PI;
      commands.spawn(
          new Position(random.nextFloat() * Sky.SIZE, random.nextFloat() * Sky.SIZE),
          new Velocity(
              SPEED * (float) StrictMath.cos(heading), SPEED * (float) StrictMath.sin(heading)));
    }
  }

  @GameSystem
  static void clearSky(ResMut<Sky> sky) {
    sky.get().clear();
  }

  @GameSystem(after = "clearSky")
  static void chart(Position position, Velocity velocity, ResMut<Sky> sky) {
    sky.get().add(position, velocity);
  }

  @GameSystem(after = "chart")
  static void steer(Position position, VelocityMut velocity, Sky sky, Local<Neighbours> scratch) {
    Neighbours near = scratch.get();
    sky.lookAround(position.x(), position.y(), near);
    float x = velocity.x() + near.pushX * SEPARATION;
    float y = velocity.y() + near.pushY * SEPARATION;
    x += (near.velocityX * ALIGNMENT + near.offsetX * COHESION) / near.count;
    y += (near.velocityY * ALIGNMENT + near.offsetY * COHESION) / near.count;
    float speed = length(x, y);
    if (speed > 0) {
      velocity.setX(x * SPEED / speed);
      velocity.setY(y * SPEED / speed);
    }
  }

  @GameSystem(after = "steer")
  static void fly(PositionMut position, Velocity velocity) {
    position.setX(Sky.wrap(position.x() + velocity.x()));
    position.setY(Sky.wrap(position.y() + velocity.y()));
  }

  @GameSystem(schedule = PostUpdate.class)
  static void takeCensus(Query<VelocityRef> birds, ResMut<Census> census) {
    float x = 0;
    float y = 0;
    for (VelocityRef velocity : birds) {
      x += velocity.x();
      y += velocity.y();
    }
    census.get().alignment = length(x, y) / (SPEED * birds.count());
  }

  private static float length(float x, float y) {
    return (float) Math.sqrt(x * x + y * y);
  }
}
