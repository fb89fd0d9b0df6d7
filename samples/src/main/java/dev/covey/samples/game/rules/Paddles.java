package dev.covey.samples.game.rules;

import dev.covey.annotation.GameSystem;
import dev.covey.annotation.QueryData;
import dev.covey.app.FixedUpdate;
import dev.covey.time.Time;

/** Moves the paddle. */
final class Paddles {
  /** The paddle, for systems that only look at it. */
  @QueryData
  record Bat(Position position, Paddle paddle) {
    boolean touches(float x, float y, float reach) {
      return Math.abs(x - position.x()) < paddle.halfWidth() + reach
          && Math.abs(y - position.y()) < Paddle.HALF_HEIGHT + reach;
    }
  }

  private Paddles() {}

  @GameSystem(schedule = FixedUpdate.class, sets = Play.class)
  static void steer(PaddleMut paddle, PositionMut position, Steering wish, Time time) {
    float seconds = time.deltaSeconds();
    paddle.setWideSeconds(Math.max(0, paddle.wideSeconds() - seconds));
    float wanted = paddle.wideSeconds() > 0 ? Paddle.WIDE : Paddle.NARROW;
    paddle.setHalfWidth(paddle.halfWidth() + (wanted - paddle.halfWidth()) * 10 * seconds);
    float x = position.x() + wish.push * Paddle.SPEED * seconds;
    position.setX(Field.clamp(x, Field.SIDE - paddle.halfWidth()));
  }
}
