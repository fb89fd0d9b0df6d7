package dev.covey.samples.game.rules;

import dev.covey.annotation.Component;
import dev.covey.annotation.Excludes;
import dev.covey.annotation.Reflect;

/** The player's bat, which stays wide for {@code wideSeconds} more. */
@Component
@Excludes({Ball.class, Power.class})
@Reflect(path = "breaker.Paddle")
public record Paddle(float halfWidth, float wideSeconds) {
  public static final float HALF_HEIGHT = 9;
  static final float NARROW = 60;
  static final float WIDE = 100;
  static final float SPEED = 820;
}
