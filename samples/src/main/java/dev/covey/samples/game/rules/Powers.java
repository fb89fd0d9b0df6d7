package dev.covey.samples.game.rules;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.Message;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.SystemDefaults;
import dev.covey.app.FixedUpdate;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageReader;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.Single;
import dev.covey.time.Time;

/** Drops capsules, and applies those that the paddle catches. */
@SystemDefaults(schedule = FixedUpdate.class, sets = Play.class)
final class Powers {
  private static final float FALL_SPEED = 170;
  private static final float REACH = 16;
  private static final int MOST_BALLS = 9;
  private static final int MOST_LIVES = 5;

  @Message
  record Caught(Power power) {}

  @QueryData
  record Flying(BallMut ball, Position position) {}

  private Powers() {}

  static Power pick(float roll) {
    if (roll < 0.7f) {
      return roll < 0.35f ? Power.WIDE : Power.SPLIT;
    }
    return roll < 0.92f ? Power.FIRE : Power.LIFE;
  }

  @GameSystem(after = "Bricks.strike")
  static void fall(
      Entity capsule,
      Power power,
      PositionMut at,
      Single<Paddles.Bat> bat,
      Time time,
      MessageWriter<Caught> caught,
      MessageWriter<Impact> impacts,
      Commands commands) {
    at.setY(at.y() - FALL_SPEED * time.deltaSeconds());
    if (bat.get().touches(at.x(), at.y(), REACH)) {
      caught.write(new Caught(power));
      impacts.write(new Impact(Impact.Kind.CATCH, at.x(), at.y(), power.hue()));
      commands.entity(capsule).despawn();
    } else if (at.y() < Field.FLOOR) {
      commands.entity(capsule).despawn();
    }
  }

  @GameSystem(after = "fall")
  static void apply(
      MessageReader<Caught> caught,
      Single<PaddleMut> paddle,
      Query<Flying> balls,
      ResMut<Progress> progress,
      Commands commands) {
    for (Caught capsule : caught.read()) {
      Progress player = progress.get();
      player.score += 50;
      switch (capsule.power()) {
        case WIDE -> paddle.get().setWideSeconds(12);
        case SPLIT -> split(balls, commands);
        case FIRE -> balls.forEach(flying -> flying.ball().setFireSeconds(5));
        case LIFE -> player.lives = Math.min(MOST_LIVES, player.lives + 1);
      }
    }
  }

  private static void split(Query<Flying> balls, Commands commands) {
    int count = balls.count();
    for (Flying flying : balls) {
      if (count + 2 <= MOST_BALLS) {
        count += 2;
        commands.spawn(flying.position(), new Ball(-0.6f, flying.ball().fireSeconds(), false));
        commands.spawn(flying.position(), new Ball(0.6f, flying.ball().fireSeconds(), false));
      }
    }
  }
}
