package dev.covey.samples.game.rules;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.SystemDefaults;
import dev.covey.annotation.With;
import dev.covey.app.FixedLast;
import dev.covey.app.FixedUpdate;
import dev.covey.ecs.Commands;
import dev.covey.ecs.Entity;
import dev.covey.ecs.MessageWriter;
import dev.covey.ecs.Query;
import dev.covey.ecs.ResMut;
import dev.covey.ecs.Single;
import dev.covey.time.Time;

/** Launches, moves, bounces and loses balls. */
@SystemDefaults(schedule = FixedUpdate.class, sets = Play.class)
final class Balls {
  static final float REST_Y = Field.PADDLE_Y + Paddle.HALF_HEIGHT + Ball.RADIUS + 2;

  /** How far from straight up a ball leaves the paddle's tip, in radians. */
  static final float WIDEST = 1.1f;

  /** Keeps a step shorter than a ball's radius, so that it jumps over nothing. */
  private static final float TOP_SPEED = 800;

  private Balls() {}

  @GameSystem(after = "Paddles.steer")
  static void serve(BallMut ball, PositionMut at, Single<Paddles.Bat> bat, Steering steering) {
    if (ball.held()) {
      at.setX(bat.get().position().x());
      ball.setHeading(0.2f + 0.4f * steering.push);
      ball.setHeld(!steering.launch);
    }
  }

  @GameSystem(after = "serve")
  static void fly(BallMut ball, PositionMut at, Level level, Progress progress, Time time) {
    if (!ball.held()) {
      float seconds = time.deltaSeconds();
      float speed = Math.min(TOP_SPEED, level.ballSpeed() + 15 * progress.level);
      at.setX(at.x() + (float) StrictMath.sin(ball.heading()) * speed * seconds);
      at.setY(at.y() + (float) StrictMath.cos(ball.heading()) * speed * seconds);
      ball.setFireSeconds(Math.max(0, ball.fireSeconds() - seconds));
    }
  }

  @GameSystem(after = "fly")
  static void bounce(
      BallMut ball,
      Position at,
      Single<Paddles.Bat> paddle,
      ResMut<Progress> progress,
      MessageWriter<Impact> impacts) {
    Paddles.Bat bat = paddle.get();
    float before = ball.heading();
    boolean falling = !ball.rises();
    if (Math.abs(at.x()) > Field.SIDE - Ball.RADIUS) {
      ball.turnSideways(-at.x());
    }
    if (at.y() > Field.CEILING - Ball.RADIUS) {
      ball.turnVertically(-1);
    }
    if (falling && bat.touches(at.x(), at.y(), Ball.RADIUS)) {
      float offCentre = (at.x() - bat.position().x()) / bat.paddle().halfWidth();
      ball.setHeading(Field.clamp(offCentre, 1) * WIDEST);
      progress.get().combo = 0;
    }
    if (ball.heading() != before) {
      impacts.write(new Impact(Impact.Kind.BOUNCE, at.x(), at.y(), 190));
    }
  }

  @GameSystem(after = "bounce")
  @With(Ball.class)
  static void drop(Entity ball, Position at, Commands commands, MessageWriter<Impact> impacts) {
    if (at.y() < Field.FLOOR) {
      impacts.write(new Impact(Impact.Kind.MISS, at.x(), at.y(), 350));
      commands.entity(ball).despawn();
    }
  }

  @GameSystem(after = "drop")
  static void loseLife(
      Query<Ball> balls, Single<Paddles.Bat> bat, ResMut<Progress> progress, Commands commands) {
    if (balls.isEmpty()) {
      Progress player = progress.get();
      player.lives = Math.max(0, player.lives - 1);
      player.combo = 0;
      if (player.lives == 0) {
        commands.setState(Mode.OVER);
      } else {
        commands.spawn(new Position(bat.get().position().x(), REST_Y), new Ball(0, 0, true));
      }
    }
  }

  @GameSystem(useDefaults = false, schedule = FixedLast.class)
  static void forgetLaunch(ResMut<Steering> steering) {
    steering.get().launch = false;
  }
}
