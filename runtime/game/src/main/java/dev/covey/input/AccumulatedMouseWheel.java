package dev.covey.input;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;

/**
 * The sum of this frame's {@link MouseWheel} messages.
 *
 * @param x the sideways amount
 * @param y the amount away from the user
 */
@Resource
@Reflect
public record AccumulatedMouseWheel(float x, float y) {
  static final AccumulatedMouseWheel ZERO = new AccumulatedMouseWheel(0, 0);
}
