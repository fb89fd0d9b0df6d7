package dev.covey.samples.game.rules;

import dev.covey.annotation.Component;
import dev.covey.annotation.InPlace;
import dev.covey.annotation.Reflect;

/**
 * A ball.
 *
 * @param heading its direction, in radians clockwise from straight up, between -PI and PI
 * @param fireSeconds how much longer it burns through bricks
 * @param held whether it waits on the paddle
 */
@Component
@Reflect(path = "breaker.Ball")
public record Ball(float heading, float fireSeconds, boolean held) {
  public static final float RADIUS = 8;

  boolean rises() {
    return Math.abs(heading) < Math.PI / 2;
  }

  /** Sent to the right if {@code side} is positive, or else to the left. */
  @InPlace("turnSideways")
  Ball turnedSideways(float side) {
    return new Ball(Math.copySign(heading, side), fireSeconds, held);
  }

  /** Sent up if {@code side} is positive, or else down. */
  @InPlace("turnVertically")
  Ball turnedVertically(float side) {
    float mirrored = Math.copySign((float) Math.PI, heading) - heading;
    return new Ball(rises() == (side > 0) ? heading : mirrored, fireSeconds, held);
  }
}
