package dev.covey.samples.game.view;

import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.annotation.InState;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import dev.covey.annotation.Resource;
import dev.covey.app.FixedPostUpdate;
import dev.covey.color.Color;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.Spawner;
import dev.covey.gpu.sprite.Sprite;
import dev.covey.gpu.sprite.SpriteMut;
import dev.covey.samples.game.rules.Ball;
import dev.covey.samples.game.rules.Impact;
import dev.covey.samples.game.rules.Pace;
import dev.covey.samples.game.rules.Position;
import dev.covey.save.Unsaved;
import dev.covey.time.Time;
import dev.covey.transform.Transform;
import dev.covey.transform.TransformMut;
import java.util.Random;

/** Particles: a burst for each impact, and a trail behind each ball. */
final class Sparks {
  @Component
  @Reflect(path = "breaker.Spark")
  @Require(Unsaved.class)
  record Spark(float speedX, float speedY, float gravity, float lifetime, float age) {}

  @Bundle
  record Particle(Spark spark, Sprite sprite, Transform transform) {}

  /** Apart from the rules' dice, so that the looks never change the game. */
  @Resource
  record Scatter(Random random) {}

  private Sparks() {}

  @GameSystem
  static void burst(
      MessageReader<Impact> impacts, Art art, ScatterMut scatter, Spawner<Particle> particles) {
    Random random = scatter.random();
    for (Impact impact : impacts.read()) {
      Transform at = Transform.at(impact.x(), impact.y(), 1);
      int count =
          switch (impact.kind()) {
            case BOUNCE, CHIP -> 8;
            case BREAK, CATCH -> 36;
            case MISS -> 70;
          };
      Sprite flash = Backdrop.glow(art, Art.neon(impact.hue()), 60 + 4 * count, 60 + count);
      particles.spawn(new Particle(new Spark(0, 0, 0, 0.3f, 0), flash, at));
      for (int i = 0; i < count; i++) {
        double angle = random.nextDouble(2 * Math.PI);
        float speed = random.nextFloat(40, 140 + 5 * count);
        float size = random.nextFloat(3, 9);
        Color color = Color.hsl(impact.hue(), 1, random.nextFloat(0.6f, 0.9f));
        float speedX = speed * (float) Math.cos(angle);
        float speedY = speed * (float) Math.sin(angle);
        Spark spark = new Spark(speedX, speedY, 380, random.nextFloat(0.5f, 1.3f), 0);
        Sprite dot = Sprite.of(art.ball()).withColor(color).withSize(size, size);
        particles.spawn(new Particle(spark, dot, at));
      }
    }
  }

  @GameSystem(schedule = FixedPostUpdate.class)
  @InState(state = Pace.class, value = "RUNNING")
  static void trail(Ball ball, Position at, Art art, Spawner<Particle> particles) {
    if (!ball.held()) {
      boolean burning = ball.fireSeconds() > 0;
      float size = burning ? 60 : 40;
      Sprite puff = Backdrop.glow(art, Art.neon(burning ? 24 : 195), size, size);
      particles.spawn(
          new Particle(new Spark(0, 0, 0, 0.4f, 0), puff, Transform.at(at.x(), at.y(), 0.5f)));
    }
  }

  @GameSystem
  static void fade(
      Entity entity,
      SparkMut spark,
      TransformMut transform,
      SpriteMut sprite,
      Time time,
      Commands commands) {
    float seconds = time.deltaSeconds();
    spark.setAge(spark.age() + seconds);
    spark.setSpeedY(spark.speedY() - spark.gravity() * seconds);
    transform.translate(spark.speedX() * seconds, spark.speedY() * seconds);

    float left = Math.max(0, 1 - spark.age() / spark.lifetime());
    transform.setScale(0.3f + 0.7f * left, 0.3f + 0.7f * left, 1);
    sprite.setColorAlpha(left);
    if (left == 0) {
      commands.entity(entity).despawn();
    }
  }
}
