package dev.covey.math;

import dev.covey.annotation.Reflect;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A solid sphere in 3D, its boundary included. Tests make no garbage. */
@Reflect
public record BoundingSphere(float x, float y, float z, float radius) {
  /** Refuses a negative radius and values that are not finite. */
  public BoundingSphere {
    Checks.finite("The centre's x", x);
    Checks.finite("The centre's y", y);
    Checks.finite("The centre's z", z);
    Checks.size("The radius", radius);
  }

  /** The sphere around a centre. */
  public static BoundingSphere of(Vector3fc center, float radius) {
    return new BoundingSphere(center.x(), center.y(), center.z(), radius);
  }

  /** A sphere around one or more points, centred in their box. A smaller one may exist. */
  public static BoundingSphere around(List<? extends Vector3fc> points) {
    BoundingSphere center = of(Aabb3.around(points).center(new Vector3f()), 0);
    double radius = 0;
    for (Vector3fc point : points) {
      radius = Math.max(radius, center.distance(point.x(), point.y(), point.z()));
    }
    return center.grown(Scalars.roundUp(radius));
  }

  /** Writes the centre to {@code dest} and returns it. */
  public Vector3f center(Vector3f dest) {
    return dest.set(x, y, z);
  }

  /** Writes the sphere's nearest point, which is the point itself if inside, and returns it. */
  public Vector3f closestPoint(Vector3fc point, Vector3f dest) {
    double distance = distance(point.x(), point.y(), point.z());
    return distance <= radius
        ? dest.set(point)
        : dest.set(point).sub(x, y, z).mul((float) (radius / distance)).add(x, y, z);
  }

  /** Whether the point is inside. */
  public boolean contains(Vector3fc point) {
    return reaches(point.x(), point.y(), point.z());
  }

  /** Whether all of the other is inside. */
  public boolean contains(BoundingSphere other) {
    return distance(other.x, other.y, other.z) + other.radius <= radius;
  }

  /** Whether the two share a point. */
  public boolean intersects(BoundingSphere other) {
    return distance(other.x, other.y, other.z) <= (double) radius + other.radius;
  }

  /** Whether the two share a point. */
  public boolean intersects(Aabb3 box) {
    return box.intersects(this);
  }

  /** The smallest sphere around both. */
  public BoundingSphere union(BoundingSphere other) {
    if (contains(other)) {
      return this;
    }
    if (other.contains(this)) {
      return other;
    }
    double gap = distance(other.x, other.y, other.z);
    float share = (float) ((gap + other.radius - radius) / (2 * gap));
    BoundingSphere center =
        new BoundingSphere(
            x + (other.x - x) * share, y + (other.y - y) * share, z + (other.z - z) * share, 0);
    double reach =
        Math.max(
            center.distance(x, y, z) + radius,
            center.distance(other.x, other.y, other.z) + other.radius);
    return center.grown(Scalars.roundUp(reach));
  }

  /** Adds to the radius, which stops at 0. */
  public BoundingSphere grown(float margin) {
    return new BoundingSphere(x, y, z, Math.max(0, radius + margin));
  }

  /** The same sphere, moved. */
  public BoundingSphere translated(Vector3fc offset) {
    return new BoundingSphere(x + offset.x(), y + offset.y(), z + offset.z(), radius);
  }

  /** The smallest box around it. */
  public Aabb3 toAabb() {
    return new Aabb3(x - radius, y - radius, z - radius, x + radius, y + radius, z + radius);
  }

  boolean reaches(float pointX, float pointY, float pointZ) {
    return distance(pointX, pointY, pointZ) <= radius;
  }

  private double distance(float pointX, float pointY, float pointZ) {
    return Scalars.length(pointX - x, pointY - y, pointZ - z);
  }
}
