package dev.covey.math;

import dev.covey.annotation.Reflect;
import java.util.List;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** An axis-aligned bounding box in 3D, its boundary included. Tests make no garbage. */
@Reflect
public record Aabb3(float minX, float minY, float minZ, float maxX, float maxY, float maxZ) {
  /** Refuses bounds that are not finite or not in order. */
  public Aabb3 {
    Checks.bounds('X', minX, maxX);
    Checks.bounds('Y', minY, maxY);
    Checks.bounds('Z', minZ, maxZ);
  }

  /** The box that reaches {@code halfSize} to each side of a point. */
  public static Aabb3 fromCenter(Vector3fc center, Vector3fc halfSize) {
    return new Aabb3(
        center.x() - halfSize.x(),
        center.y() - halfSize.y(),
        center.z() - halfSize.z(),
        center.x() + halfSize.x(),
        center.y() + halfSize.y(),
        center.z() + halfSize.z());
  }

  /** The smallest box around one or more points. */
  public static Aabb3 around(List<? extends Vector3fc> points) {
    Checks.somePoints(points);
    Vector3f min = new Vector3f(points.get(0));
    Vector3f max = new Vector3f(min);
    for (Vector3fc point : points) {
      Checks.finite("A point's x", point.x());
      Checks.finite("A point's y", point.y());
      Checks.finite("A point's z", point.z());
      min.min(point);
      max.max(point);
    }
    return new Aabb3(min.x, min.y, min.z, max.x, max.y, max.z);
  }

  /** Writes the centre to {@code dest} and returns it. */
  public Vector3f center(Vector3f dest) {
    return dest.set((minX + maxX) / 2, (minY + maxY) / 2, (minZ + maxZ) / 2);
  }

  /** Writes half the size to {@code dest} and returns it. */
  public Vector3f halfSize(Vector3f dest) {
    return dest.set((maxX - minX) / 2, (maxY - minY) / 2, (maxZ - minZ) / 2);
  }

  /** The volume inside. */
  public float volume() {
    return (maxX - minX) * (maxY - minY) * (maxZ - minZ);
  }

  /** Writes the box's nearest point, which is the point itself if inside, and returns it. */
  public Vector3f closestPoint(Vector3fc point, Vector3f dest) {
    return dest.set(
        Scalars.clamp(point.x(), minX, maxX),
        Scalars.clamp(point.y(), minY, maxY),
        Scalars.clamp(point.z(), minZ, maxZ));
  }

  /** Whether the point is inside. */
  public boolean contains(Vector3fc point) {
    return point.x() >= minX
        && point.x() <= maxX
        && point.y() >= minY
        && point.y() <= maxY
        && point.z() >= minZ
        && point.z() <= maxZ;
  }

  /** Whether all of the other is inside. */
  public boolean contains(Aabb3 other) {
    return other.minX >= minX
        && other.maxX <= maxX
        && other.minY >= minY
        && other.maxY <= maxY
        && other.minZ >= minZ
        && other.maxZ <= maxZ;
  }

  /** Whether the two share a point. */
  public boolean intersects(Aabb3 other) {
    return other.maxX >= minX
        && other.minX <= maxX
        && other.maxY >= minY
        && other.minY <= maxY
        && other.maxZ >= minZ
        && other.minZ <= maxZ;
  }

  /** Whether the two share a point. */
  public boolean intersects(BoundingSphere sphere) {
    return sphere.reaches(
        Scalars.clamp(sphere.x(), minX, maxX),
        Scalars.clamp(sphere.y(), minY, maxY),
        Scalars.clamp(sphere.z(), minZ, maxZ));
  }

  /** The smallest box around both. */
  public Aabb3 union(Aabb3 other) {
    return new Aabb3(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }

  /** Moves each side outward, or inward as far as the centre for a negative margin. */
  public Aabb3 grown(float margin) {
    float x = (minX + maxX) / 2;
    float y = (minY + maxY) / 2;
    float z = (minZ + maxZ) / 2;
    return new Aabb3(
        Math.min(minX - margin, x),
        Math.min(minY - margin, y),
        Math.min(minZ - margin, z),
        Math.max(maxX + margin, x),
        Math.max(maxY + margin, y),
        Math.max(maxZ + margin, z));
  }

  /** The same box, moved. */
  public Aabb3 translated(Vector3fc offset) {
    return new Aabb3(
        minX + offset.x(),
        minY + offset.y(),
        minZ + offset.z(),
        maxX + offset.x(),
        maxY + offset.y(),
        maxZ + offset.z());
  }

  /** The smallest box around this one after an affine transform. */
  public Aabb3 transformed(Matrix4fc matrix) {
    Vector3f min = new Vector3f();
    Vector3f max = new Vector3f();
    matrix.transformAab(minX, minY, minZ, maxX, maxY, maxZ, min, max);
    return new Aabb3(min.x, min.y, min.z, max.x, max.y, max.z);
  }

  /** The sphere through the corners. */
  public BoundingSphere toSphere() {
    Vector3f center = center(new Vector3f());
    double radius =
        Scalars.length(
            Math.max(maxX - center.x, center.x - minX),
            Math.max(maxY - center.y, center.y - minY),
            Math.max(maxZ - center.z, center.z - minZ));
    return new BoundingSphere(center.x, center.y, center.z, Scalars.roundUp(radius));
  }
}
