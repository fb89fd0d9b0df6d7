package dev.covey.math;

/** Arithmetic that the shapes share. A 2D shape passes 0 for z. */
final class Scalars {
  static final float MISS = Float.POSITIVE_INFINITY;

  private Scalars() {}

  static float clamp(float value, float min, float max) {
    return Math.max(min, Math.min(value, max));
  }

  static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** What to divide a direction by. A unit vector is left alone, so that copies are equal. */
  static double directionScale(float x, float y, float z) {
    double length = length(x, y, z);
    if (length == 0 || !Double.isFinite(length)) {
      throw new IllegalArgumentException(
          "A ray needs a finite direction that is not zero, but its length is " + length);
    }
    return Math.abs(length - 1) < 2e-7 ? 1 : length;
  }

  /** The distance at which a ray comes between two parallel planes. */
  static float enter(float origin, float direction, float min, float max) {
    if (direction == 0) {
      return origin >= min && origin <= max ? 0 : MISS;
    }
    return Math.max(0, ((direction > 0 ? min : max) - origin) / direction);
  }

  /** The distance at which a ray leaves the space between two parallel planes. */
  static float leave(float origin, float direction, float min, float max) {
    return direction == 0 ? MISS : ((direction > 0 ? max : min) - origin) / direction;
  }

  /** Casts a ray from the origin along the unit vector d at a ball around (x, y, z). */
  static float castBall(float x, float y, float z, float radius, float dx, float dy, float dz) {
    if (length(x, y, z) <= radius) {
      return 0;
    }
    double along = (double) x * dx + (double) y * dy + (double) z * dz;
    // The cross product keeps its precision for a small ball far away.
    double aside =
        length(
            (double) y * dz - (double) z * dy,
            (double) z * dx - (double) x * dz,
            (double) x * dy - (double) y * dx);
    if (along < 0 || aside > radius) {
      return MISS;
    }
    return (float) Math.max(0, along - Math.sqrt((radius - aside) * (radius + aside)));
  }

  /** Casts a ray at a plane, given the gap and the ray's direction along the plane's normal. */
  static float castPlane(float gap, float approach) {
    float distance = gap == 0 ? 0 : gap / approach;
    return distance >= 0 ? distance : MISS;
  }

  /** Rounds up, so that a radius still reaches what it was measured to. */
  static float roundUp(double value) {
    float rounded = (float) value;
    return rounded < value ? Math.nextUp(rounded) : rounded;
  }
}
