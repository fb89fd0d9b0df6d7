package dev.covey.math;

import dev.covey.annotation.Reflect;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/**
 * A half-line in 2D with a unit direction. A cast gives the distance to the first hit, 0 from
 * inside a shape, or {@link #MISS}, and makes no garbage.
 */
@Reflect
public record Ray2(float originX, float originY, float directionX, float directionY) {
  /** The result of a cast that hits nothing: infinity, so that the nearest hit is the minimum. */
  public static final float MISS = Scalars.MISS;

  /** Normalizes the direction. Refuses a zero direction and values that are not finite. */
  @SuppressWarnings("COVEY040") // What is normalised stays as it is.
  public Ray2 {
    Checks.finite("originX", originX);
    Checks.finite("originY", originY);
    double scale = Scalars.directionScale(directionX, directionY, 0);
    directionX = (float) (directionX / scale);
    directionY = (float) (directionY / scale);
  }

  /** The ray from the origin along X. */
  public Ray2() {
    this(0, 0, 1, 0);
  }

  /** The ray from a point along a direction of any length. */
  public static Ray2 of(Vector2fc origin, Vector2fc direction) {
    return new Ray2(origin.x(), origin.y(), direction.x(), direction.y());
  }

  /** Writes the point at a distance to {@code dest} and returns it. */
  public Vector2f pointAt(float distance, Vector2f dest) {
    return dest.set(originX + directionX * distance, originY + directionY * distance);
  }

  /** The distance to a box. */
  public float cast(Aabb2 box) {
    return castBox(box.minX(), box.minY(), box.maxX(), box.maxY());
  }

  /** The distance to a circle. */
  public float cast(BoundingCircle circle) {
    return Scalars.castBall(
        circle.x() - originX, circle.y() - originY, 0, circle.radius(), directionX, directionY, 0);
  }

  /** The distance to the line through a point, from either side. */
  public float castLine(Vector2fc point, Vector2fc normal) {
    return Scalars.castPlane(
        (point.x() - originX) * normal.x() + (point.y() - originY) * normal.y(),
        directionX * normal.x() + directionY * normal.y());
  }

  /** How far a box, placed relative to the origin, moves along the ray to touch the target. */
  public float sweep(Aabb2 moving, Aabb2 target) {
    return castBox(
        target.minX() - moving.maxX(),
        target.minY() - moving.maxY(),
        target.maxX() - moving.minX(),
        target.maxY() - moving.minY());
  }

  /** How far a circle, placed relative to the origin, moves along the ray to touch the target. */
  public float sweep(BoundingCircle moving, BoundingCircle target) {
    return Scalars.castBall(
        target.x() - moving.x() - originX,
        target.y() - moving.y() - originY,
        0,
        moving.radius() + target.radius(),
        directionX,
        directionY,
        0);
  }

  private float castBox(float minX, float minY, float maxX, float maxY) {
    float enter = Scalars.enter(originX, directionX, minX, maxX);
    float leave = Scalars.leave(originX, directionX, minX, maxX);
    enter = Math.max(enter, Scalars.enter(originY, directionY, minY, maxY));
    leave = Math.min(leave, Scalars.leave(originY, directionY, minY, maxY));
    return enter <= leave ? enter : MISS;
  }
}
