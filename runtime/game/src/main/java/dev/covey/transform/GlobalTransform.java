package dev.covey.transform;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Where an entity is in the world. It is worked out from the {@link Transform} of the entity and of
 * those above it, so read this and write that.
 *
 * @param matrix takes points from the entity's space to the world's
 */
@Component(computed = true)
@Reflect(tuple = true, aliases = "bevy_transform::components::global_transform::GlobalTransform")
public record GlobalTransform(Matrix4x3fc matrix) {
  /** At the origin, neither rotated nor scaled. */
  @Default public static final GlobalTransform IDENTITY = new GlobalTransform(new Matrix4x3f());

  /** Where an entity with this transform and no parent is. */
  public static GlobalTransform of(Transform transform) {
    return new GlobalTransform(transform.toMatrix());
  }

  /** The position in the world. */
  public Vector3f translation() {
    return matrix.getTranslation(new Vector3f());
  }

  /** The direction of the entity's -Z axis, of length 1. */
  public Vector3f forward() {
    return matrix.transformDirection(new Vector3f(0, 0, -1)).normalize();
  }

  /** The direction of the entity's X axis, of length 1. */
  public Vector3f right() {
    return matrix.transformDirection(new Vector3f(1, 0, 0)).normalize();
  }

  /** The direction of the entity's Y axis, of length 1. */
  public Vector3f up() {
    return matrix.transformDirection(new Vector3f(0, 1, 0)).normalize();
  }

  /** The translation, rotation and scale in the world; see {@link Transform#fromMatrix}. */
  public Transform toTransform() {
    return Transform.fromMatrix(matrix);
  }

  /** Takes a point from the entity's space to the world's. */
  public Vector3f transformPoint(Vector3fc point) {
    return matrix.transformPosition(new Vector3f(point));
  }

  /** Where a child with this transform is. */
  public GlobalTransform mul(Transform child) {
    return new GlobalTransform(matrix.mul(child.toMatrix(), new Matrix4x3f()));
  }

  /**
   * The transform that keeps the entity where it is once it is a child of {@code parent}.
   *
   * @throws IllegalArgumentException if the parent has a scale of zero
   */
  public Transform reparentedTo(GlobalTransform parent) {
    Matrix4x3f inverse = parent.matrix.invert(new Matrix4x3f());
    if (!inverse.isFinite()) {
      throw new IllegalArgumentException(
          "No transform keeps an entity in place under a parent whose scale is zero or not finite."
              + " Give the parent a scale first.");
    }
    return Transform.fromMatrix(inverse.mul(matrix));
  }
}
