package dev.covey.math;

import dev.covey.annotation.Reflect;
import java.util.List;
import org.joml.Matrix3x2fc;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** An axis-aligned bounding box in 2D, its boundary included. Tests make no garbage. */
@Reflect
public record Aabb2(float minX, float minY, float maxX, float maxY) {
  /** Refuses bounds that are not finite or not in order. */
  public Aabb2 {
    Checks.bounds('X', minX, maxX);
    Checks.bounds('Y', minY, maxY);
  }

  /** The box that reaches {@code halfSize} to each side of a point. */
  public static Aabb2 fromCenter(Vector2fc center, Vector2fc halfSize) {
    return new Aabb2(
        center.x() - halfSize.x(),
        center.y() - halfSize.y(),
        center.x() + halfSize.x(),
        center.y() + halfSize.y());
  }

  /** The smallest box around one or more points. */
  public static Aabb2 around(List<? extends Vector2fc> points) {
    Checks.somePoints(points);
    Vector2f min = new Vector2f(points.get(0));
    Vector2f max = new Vector2f(min);
    for (Vector2fc point : points) {
      Checks.finite("A point's x", point.x());
      Checks.finite("A point's y", point.y());
      min.min(point);
      max.max(point);
    }
    return new Aabb2(min.x, min.y, max.x, max.y);
  }

  /** Writes the centre to {@code dest} and returns it. */
  public Vector2f center(Vector2f dest) {
    return dest.set((minX + maxX) / 2, (minY + maxY) / 2);
  }

  /** Writes half the size to {@code dest} and returns it. */
  public Vector2f halfSize(Vector2f dest) {
    return dest.set((maxX - minX) / 2, (maxY - minY) / 2);
  }

  /** The area inside. */
  public float area() {
    return (maxX - minX) * (maxY - minY);
  }

  /** Writes the box's nearest point, which is the point itself if inside, and returns it. */
  public Vector2f closestPoint(Vector2fc point, Vector2f dest) {
    return dest.set(Scalars.clamp(point.x(), minX, maxX), Scalars.clamp(point.y(), minY, maxY));
  }

  /** Whether the point is inside. */
  public boolean contains(Vector2fc point) {
    return point.x() >= minX && point.x() <= maxX && point.y() >= minY && point.y() <= maxY;
  }

  /** Whether all of the other is inside. */
  public boolean contains(Aabb2 other) {
    return other.minX >= minX && other.maxX <= maxX && other.minY >= minY && other.maxY <= maxY;
  }

  /** Whether the two share a point. */
  public boolean intersects(Aabb2 other) {
    return other.maxX >= minX && other.minX <= maxX && other.maxY >= minY && other.minY <= maxY;
  }

  /** Whether the two share a point. */
  public boolean intersects(BoundingCircle circle) {
    return circle.reaches(
        Scalars.clamp(circle.x(), minX, maxX), Scalars.clamp(circle.y(), minY, maxY));
  }

  /** The smallest box around both. */
  public Aabb2 union(Aabb2 other) {
    return new Aabb2(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  /** Moves each side outward, or inward as far as the centre for a negative margin. */
  public Aabb2 grown(float margin) {
    float x = (minX + maxX) / 2;
    float y = (minY + maxY) / 2;
    return new Aabb2(
        Math.min(minX - margin, x),
        Math.min(minY - margin, y),
        Math.max(maxX + margin, x),
        Math.max(maxY + margin, y));
  }

  /** The same box, moved. */
  public Aabb2 translated(Vector2fc offset) {
    return new Aabb2(minX + offset.x(), minY + offset.y(), maxX + offset.x(), maxY + offset.y());
  }

  /** The smallest box around this one after an affine transform. */
  public Aabb2 transformed(Matrix3x2fc matrix) {
    Vector2f center = matrix.transformPosition(center(new Vector2f()));
    Vector2f half = halfSize(new Vector2f());
    float x = Math.abs(matrix.m00()) * half.x + Math.abs(matrix.m10()) * half.y;
    float y = Math.abs(matrix.m01()) * half.x + Math.abs(matrix.m11()) * half.y;
    return fromCenter(center, half.set(x, y));
  }

  /** The circle through the corners. */
  public BoundingCircle toCircle() {
    Vector2f center = center(new Vector2f());
    double radius =
        Scalars.length(
            Math.max(maxX - center.x, center.x - minX),
            Math.max(maxY - center.y, center.y - minY),
            0);
    return new BoundingCircle(center.x, center.y, Scalars.roundUp(radius));
  }
}
