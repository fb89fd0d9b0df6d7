package dev.covey.math;

import dev.covey.annotation.Reflect;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * A half-line in 3D with a unit direction. A cast gives the distance to the first hit, 0 from
 * inside a shape, or {@link #MISS}, and makes no garbage.
 */
@Reflect
public record Ray3(
    float originX,
    float originY,
    float originZ,
    float directionX,
    float directionY,
    float directionZ) {
  /** The result of a cast that hits nothing: infinity, so that the nearest hit is the minimum. */
  public static final float MISS = Scalars.MISS;

  /** Normalizes the direction. Refuses a zero direction and values that are not finite. */
  @SuppressWarnings("COVEY040") // What is normalised stays as it is.
  public Ray3 {
    Checks.finite("originX", originX);
    Checks.finite("originY", originY);
    Checks.finite("originZ", originZ);
    double scale = Scalars.directionScale(directionX, directionY, directionZ);
    directionX = (float) (directionX / scale);
    directionY = (float) (directionY / scale);
    directionZ = (float) (directionZ / scale);
  }

  /** The ray from the origin along X. */
  public Ray3() {
    this(0, 0, 0, 1, 0, 0);
  }

  /** The ray from a point along a direction of any length. */
  public static Ray3 of(Vector3fc origin, Vector3fc direction) {
    return new Ray3(
        origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z());
  }

  /** Writes the point at a distance to {@code dest} and returns it. */
  public Vector3f pointAt(float distance, Vector3f dest) {
    return dest.set(
        originX + directionX * distance,
        originY + directionY * distance,
        originZ + directionZ * distance);
  }

  /** The distance to a box. */
  public float cast(Aabb3 box) {
    return castBox(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
  }

  /** The distance to a sphere. */
  public float cast(BoundingSphere sphere) {
    return Scalars.castBall(
        sphere.x() - originX,
        sphere.y() - originY,
        sphere.z() - originZ,
        sphere.radius(),
        directionX,
        directionY,
        directionZ);
  }

  /** The distance to the plane through a point, from either side. */
  public float castPlane(Vector3fc point, Vector3fc normal) {
    return Scalars.castPlane(
        (point.x() - originX) * normal.x()
            + (point.y() - originY) * normal.y()
            + (point.z() - originZ) * normal.z(),
        directionX * normal.x() + directionY * normal.y() + directionZ * normal.z());
  }

  /** How far a box, placed relative to the origin, moves along the ray to touch the target. */
  public float sweep(Aabb3 moving, Aabb3 target) {
    return castBox(
        target.minX() - moving.maxX(),
        target.minY() - moving.maxY(),
        target.minZ() - moving.maxZ(),
        target.maxX() - moving.minX(),
        target.maxY() - moving.minY(),
        target.maxZ() - moving.minZ());
  }

  /** How far a sphere, placed relative to the origin, moves along the ray to touch the target. */
  public float sweep(BoundingSphere moving, BoundingSphere target) {
    return Scalars.castBall(
        target.x() - moving.x() - originX,
        target.y() - moving.y() - originY,
        target.z() - moving.z() - originZ,
        moving.radius() + target.radius(),
        directionX,
        directionY,
        directionZ);
  }

  private float castBox(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
    float enter = Scalars.enter(originX, directionX, minX, maxX);
    float leave = Scalars.leave(originX, directionX, minX, maxX);
    enter = Math.max(enter, Scalars.enter(originY, directionY, minY, maxY));
    leave = Math.min(leave, Scalars.leave(originY, directionY, minY, maxY));
    enter = Math.max(enter, Scalars.enter(originZ, directionZ, minZ, maxZ));
    leave = Math.min(leave, Scalars.leave(originZ, directionZ, minZ, maxZ));
    return enter <= leave ? enter : MISS;
  }
}
