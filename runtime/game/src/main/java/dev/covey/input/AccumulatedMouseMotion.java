package dev.covey.input;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;

/**
 * The sum of this frame's {@link MouseMotion} messages.
 *
 * @param x the distance to the right
 * @param y the distance down
 */
@Resource
@Reflect
public record AccumulatedMouseMotion(float x, float y) {
  static final AccumulatedMouseMotion ZERO = new AccumulatedMouseMotion(0, 0);
}
