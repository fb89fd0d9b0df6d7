package dev.covey.math;

import dev.covey.annotation.Reflect;
import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;

/**
 * What a camera sees, for culling. The tests never reject a visible shape, but may accept one just
 * outside a corner. Neither setting nor testing makes garbage; threads may test at once.
 */
@Reflect
public final class Frustum {
  private final transient Matrix4f storage = new Matrix4f();

  /** Read-only, so that reflection goes through the setter and the planes follow. */
  private final Matrix4fc viewProjection = storage;

  private final transient FrustumIntersection axisAligned = new FrustumIntersection();

  /** Six inward planes. They are not normalized, as an infinite far plane has no normal. */
  private final transient float[] planes = new float[24];

  /** The frustum of projection times view, with OpenGL's depth range of -1 to 1. */
  public Frustum(Matrix4fc viewProjection) {
    setViewProjection(viewProjection);
  }

  /** The cube from -1 to 1. */
  public Frustum() {
    this(new Matrix4f());
  }

  /** A copy of the matrix. */
  public Matrix4fc viewProjection() {
    return new Matrix4f(viewProjection);
  }

  /** Follows a camera that has changed. */
  public void setViewProjection(Matrix4fc matrix) {
    storage.set(matrix);
    axisAligned.set(matrix, false);
    for (int plane = 0; plane < 6; plane++) {
      float side = plane % 2 == 0 ? 1 : -1;
      for (int column = 0; column < 4; column++) {
        planes[4 * plane + column] = matrix.get(column, 3) + side * matrix.get(column, plane / 2);
      }
    }
  }

  /** Whether the point is in view. */
  public boolean contains(Vector3fc point) {
    return axisAligned.testPoint(point);
  }

  /** Whether all of the box is in view. */
  public boolean contains(Aabb3 box) {
    return axisAligned.intersectAab(
            box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ())
        == FrustumIntersection.INSIDE;
  }

  /** Whether some of the box may be in view. */
  public boolean intersects(Aabb3 box) {
    return axisAligned.testAab(
        box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
  }

  /** Whether some of the sphere may be in view. */
  public boolean intersects(BoundingSphere sphere) {
    return intersectsSphere(sphere.x(), sphere.y(), sphere.z(), sphere.radius());
  }

  /** Whether some of the sphere around a point may be in view. */
  public boolean intersectsSphere(float x, float y, float z, float radius) {
    for (int at = 0; at < planes.length; at += 4) {
      double reach = radius * Scalars.length(planes[at], planes[at + 1], planes[at + 2]);
      if (dot(at, x, y, z) + planes[at + 3] + reach < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether some of a box may be in view once the affine {@code model} matrix has placed it. */
  public boolean intersects(Aabb3 box, Matrix4fc model) {
    for (int at = 0; at < planes.length; at += 4) {
      if (reach(
              box,
              dot(at, model.m00(), model.m01(), model.m02()),
              dot(at, model.m10(), model.m11(), model.m12()),
              dot(at, model.m20(), model.m21(), model.m22()))
          < -(dot(at, model.m30(), model.m31(), model.m32()) + planes[at + 3])) {
        return false;
      }
    }
    return true;
  }

  /** How far the box's farthest corner lies along a normal in the box's own space. */
  private static float reach(Aabb3 box, float x, float y, float z) {
    return x * (x < 0 ? box.minX() : box.maxX())
        + y * (y < 0 ? box.minY() : box.maxY())
        + z * (z < 0 ? box.minZ() : box.maxZ());
  }

  private float dot(int at, float x, float y, float z) {
    return planes[at] * x + planes[at + 1] * y + planes[at + 2] * z;
  }
}
