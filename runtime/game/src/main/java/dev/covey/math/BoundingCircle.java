package dev.covey.math;

import dev.covey.annotation.Reflect;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** A solid circle in 2D, its boundary included. Tests make no garbage. */
@Reflect
public record BoundingCircle(float x, float y, float radius) {
  /** Refuses a negative radius and values that are not finite. */
  public BoundingCircle {
    Checks.finite("The centre's x", x);
    Checks.finite("The centre's y", y);
    Checks.size("The radius", radius);
  }

  /** The circle around a centre. */
  public static BoundingCircle of(Vector2fc center, float radius) {
    return new BoundingCircle(center.x(), center.y(), radius);
  }

  /** A circle around one or more points, centred in their box. A smaller one may exist. */
  public static BoundingCircle around(List<? extends Vector2fc> points) {
    BoundingCircle center = of(Aabb2.around(points).center(new Vector2f()), 0);
    double radius = 0;
    for (Vector2fc point : points) {
      radius = Math.max(radius, center.distance(point.x(), point.y()));
    }
    return center.grown(Scalars.roundUp(radius));
  }

  /** Writes the centre to {@code dest} and returns it. */
  public Vector2f center(Vector2f dest) {
    return dest.set(x, y);
  }

  /** Writes the circle's nearest point, which is the point itself if inside, and returns it. */
  public Vector2f closestPoint(Vector2fc point, Vector2f dest) {
    double distance = distance(point.x(), point.y());
    return distance <= radius
        ? dest.set(point)
        : dest.set(point).sub(x, y).mul((float) (radius / distance)).add(x, y);
  }

  /** Whether the point is inside. */
  public boolean contains(Vector2fc point) {
    return reaches(point.x(), point.y());
  }

  /** Whether all of the other is inside. */
  public boolean contains(BoundingCircle other) {
    return distance(other.x, other.y) + other.radius <= radius;
  }

  /** Whether the two share a point. */
  public boolean intersects(BoundingCircle other) {
    return distance(other.x, other.y) <= (double) radius + other.radius;
  }

  /** Whether the two share a point. */
  public boolean intersects(Aabb2 box) {
    return box.intersects(this);
  }

  /** The smallest circle around both. */
  public BoundingCircle union(BoundingCircle other) {
    if (contains(other)) {
      return this;
    }
    if (other.contains(this)) {
      return other;
    }
    double gap = distance(other.x, other.y);
    float share = (float) ((gap + other.radius - radius) / (2 * gap));
    BoundingCircle center =
        new BoundingCircle(x + (other.x - x) * share, y + (other.y - y) * share, 0);
    double reach =
        Math.max(center.distance(x, y) + radius, center.distance(other.x, other.y) + other.radius);
    return center.grown(Scalars.roundUp(reach));
  }

  /** Adds to the radius, which stops at 0. */
  public BoundingCircle grown(float margin) {
    return new BoundingCircle(x, y, Math.max(0, radius + margin));
  }

  /** The same circle, moved. */
  public BoundingCircle translated(Vector2fc offset) {
    return new BoundingCircle(x + offset.x(), y + offset.y(), radius);
  }

  /** The smallest box around it. */
  public Aabb2 toAabb() {
    return new Aabb2(x - radius, y - radius, x + radius, y + radius);
  }

  boolean reaches(float pointX, float pointY) {
    return distance(pointX, pointY) <= radius;
  }

  private double distance(float pointX, float pointY) {
    return Scalars.length(pointX - x, pointY - y, 0);
  }
}
