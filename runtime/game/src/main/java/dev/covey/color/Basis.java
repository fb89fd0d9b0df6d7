package dev.covey.color;

import org.joml.Matrix3d;

/** A 3 by 3 matrix, by rows, that takes one linear space to another. */
record Basis(
    double a, double b, double c, double d, double e, double f, double g, double h, double i) {
  double row0(double x, double y, double z) {
    return a * x + b * y + c * z;
  }

  double row1(double x, double y, double z) {
    return d * x + e * y + f * z;
  }

  double row2(double x, double y, double z) {
    return g * x + h * y + i * z;
  }

  /** Computed, because a rounded inverse would make round trips drift. */
  Basis inverse() {
    Matrix3d m = new Matrix3d(a, b, c, d, e, f, g, h, i).invert();
    return new Basis(m.m00, m.m01, m.m02, m.m10, m.m11, m.m12, m.m20, m.m21, m.m22);
  }
}
