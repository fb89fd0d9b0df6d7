package dev.covey.transform;

import dev.covey.annotation.Component;
import dev.covey.annotation.Default;
import dev.covey.annotation.InPlace;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.Require;
import org.joml.Matrix3f;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Where an entity is, relative to its parent. A point is scaled, then rotated, then moved. Axes are
 * right-handed: X is right, Y is up and -Z is forward. Angles are in radians.
 *
 * <p>Methods return new values and change neither this one nor their arguments. A {@code
 * TransformMut} applies them in place: {@code transform.translate(dx, dy)}.
 *
 * @param translation the position
 * @param rotation the orientation, of length 1
 * @param scale the stretch along each of the entity's own axes
 */
@Component
@Reflect(aliases = "bevy_transform::components::transform::Transform")
@Require(GlobalTransform.class)
public record Transform(Vector3fc translation, Quaternionfc rotation, Vector3fc scale) {
  /** No translation, no rotation and a scale of 1. */
  @Default
  public static final Transform IDENTITY =
      new Transform(new Vector3f(), new Quaternionf(), new Vector3f(1));

  /** At a position, neither rotated nor scaled. */
  public static Transform at(float x, float y, float z) {
    return IDENTITY.withTranslation(x, y, z);
  }

  /** At a position, neither rotated nor scaled. */
  public static Transform at(Vector3fc translation) {
    return IDENTITY.withTranslation(translation);
  }

  /**
   * Takes a matrix apart. Shear is lost, a mirror image becomes a negative X scale, and a matrix
   * that flattens an axis gives no rotation.
   */
  public static Transform fromMatrix(Matrix4x3fc matrix) {
    Vector3f scale = matrix.getScale(new Vector3f());
    Matrix3f axes = new Matrix3f().set(matrix);
    if (axes.determinant() < 0) {
      scale.x = -scale.x;
    }
    Quaternionf rotation = new Quaternionf();
    if (scale.x != 0 && scale.y != 0 && scale.z != 0) {
      rotation.setFromNormalized(axes.scale(1 / scale.x, 1 / scale.y, 1 / scale.z)).normalize();
    }
    return new Transform(matrix.getTranslation(new Vector3f()), rotation, scale);
  }

  /** The matrix that does the same to points. */
  public Matrix4x3f toMatrix() {
    return new Matrix4x3f().translationRotateScale(translation, rotation, scale);
  }

  /** The position along X. */
  public float translationX() {
    return translation.x();
  }

  /** The position along Y. */
  public float translationY() {
    return translation.y();
  }

  /** The position along Z. */
  public float translationZ() {
    return translation.z();
  }

  /** With another position. */
  public Transform withTranslation(float x, float y, float z) {
    return new Transform(new Vector3f(x, y, z), rotation, scale);
  }

  /** With another position. */
  public Transform withTranslation(Vector3fc position) {
    return withTranslation(position.x(), position.y(), position.z());
  }

  /** With another orientation. */
  public Transform withRotation(Quaternionfc orientation) {
    return new Transform(translation, new Quaternionf(orientation), scale);
  }

  /** With another scale. */
  public Transform withScale(float x, float y, float z) {
    return new Transform(translation, rotation, new Vector3f(x, y, z));
  }

  /** With another scale. */
  public Transform withScale(Vector3fc factors) {
    return withScale(factors.x(), factors.y(), factors.z());
  }

  /** With the same scale on every axis. */
  public Transform withScale(float factor) {
    return withScale(factor, factor, factor);
  }

  /** With another position in 2D. It keeps its z, and so its place in the drawing order. */
  public Transform withTranslation(float x, float y) {
    return withTranslation(x, y, translation.z());
  }

  /** Moved along the parent's X and Y axes. */
  @InPlace("translate")
  public Transform translated(float x, float y) {
    return withTranslation(translation.x() + x, translation.y() + y);
  }

  /** Moved along the parent's axes. */
  @InPlace("translate")
  public Transform translated(Vector3fc offset) {
    return translated(offset.x(), offset.y(), offset.z());
  }

  /** Moved along the parent's axes. */
  @InPlace("translate")
  public Transform translated(float x, float y, float z) {
    return withTranslation(translation.x() + x, translation.y() + y, translation.z() + z);
  }

  /** Turned on the spot, about the parent's axes. */
  @InPlace("rotate")
  public Transform rotated(Quaternionfc turn) {
    return new Transform(translation, turn.mul(rotation, new Quaternionf()), scale);
  }

  /** Turned on the spot about the parent's X axis. */
  @InPlace("rotateX")
  public Transform rotatedX(float angle) {
    return rotated(new Quaternionf().rotationX(angle));
  }

  /** Turned on the spot about the parent's Y axis. */
  @InPlace("rotateY")
  public Transform rotatedY(float angle) {
    return rotated(new Quaternionf().rotationY(angle));
  }

  /** Turned on the spot about the parent's Z axis: in 2D, anticlockwise. */
  @InPlace("rotateZ")
  public Transform rotatedZ(float angle) {
    return rotated(new Quaternionf().rotationZ(angle));
  }

  /** Turned on the spot, about its own axes. */
  @InPlace("rotateLocally")
  public Transform rotatedLocally(Quaternionfc turn) {
    return new Transform(translation, rotation.mul(turn, new Quaternionf()), scale);
  }

  /** Swung about a point in the parent's space, and turned with the swing. */
  @InPlace("rotateAround")
  public Transform rotatedAround(Vector3fc pivot, Quaternionfc turn) {
    return rotated(turn)
        .withTranslation(translation.sub(pivot, new Vector3f()).rotate(turn).add(pivot));
  }

  /** With its scale multiplied, on every axis. */
  @InPlace("scale")
  public Transform scaled(float factor) {
    return scaled(factor, factor, factor);
  }

  /** With its scale multiplied, along each of its own axes. */
  @InPlace("scale")
  public Transform scaled(float x, float y, float z) {
    return withScale(scale.x() * x, scale.y() * y, scale.z() * z);
  }

  /** Facing a point in the parent's space; see {@link #lookingTo}. */
  @InPlace("lookAt")
  public Transform lookingAt(Vector3fc target, Vector3fc up) {
    return lookingTo(target.sub(translation, new Vector3f()), up);
  }

  /**
   * Facing along {@code direction}, with its top as near to {@code up} as can be. A direction of no
   * length keeps the rotation; if {@code up} is parallel to it, some other side is up.
   */
  @InPlace("lookTo")
  public Transform lookingTo(Vector3fc direction, Vector3fc up) {
    Vector3f back = direction.negate(new Vector3f()).normalize();
    if (!back.isFinite()) {
      return this;
    }
    Vector3f right = up.normalize(new Vector3f()).cross(back);
    if (!right.isFinite() || right.lengthSquared() < 1e-10f) {
      (Math.abs(back.y) < 0.9f ? right.set(0, 1, 0) : right.set(0, 0, -1)).cross(back);
    }
    right.normalize();
    Matrix3f axes = new Matrix3f(right, back.cross(right, new Vector3f()), back);
    return new Transform(translation, new Quaternionf().setFromNormalized(axes).normalize(), scale);
  }

  /** The direction of its own -Z axis, of length 1. */
  public Vector3f forward() {
    return new Vector3f(0, 0, -1).rotate(rotation);
  }

  /** The direction of its own X axis, of length 1. */
  public Vector3f right() {
    return new Vector3f(1, 0, 0).rotate(rotation);
  }

  /** The direction of its own Y axis, of length 1. */
  public Vector3f up() {
    return new Vector3f(0, 1, 0).rotate(rotation);
  }

  /** Takes a point from the entity's space to the parent's. */
  public Vector3f transformPoint(Vector3fc point) {
    return point.mul(scale, new Vector3f()).rotate(rotation).add(translation);
  }

  /**
   * Applies {@code child} and then this. A rotated child of an uneven scale would be sheared, which
   * only {@link GlobalTransform#mul} can express.
   */
  public Transform mul(Transform child) {
    return new Transform(
        transformPoint(child.translation),
        rotation.mul(child.rotation, new Quaternionf()),
        scale.mul(child.scale, new Vector3f()));
  }
}
