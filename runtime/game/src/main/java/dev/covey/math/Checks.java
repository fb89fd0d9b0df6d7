package dev.covey.math;

import java.util.List;

/** Argument checks that build their message only when they fail. */
final class Checks {
  private Checks() {}

  static void finite(String name, float value) {
    if (!Float.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be finite, but is " + value);
    }
  }

  static void finite(String name, float[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Float.isFinite(values[i])) {
        finite(name + " " + i, values[i]);
      }
    }
  }

  static void size(String name, float value) {
    finite(name, value);
    if (value < 0) {
      throw new IllegalArgumentException(name + " must not be negative, but is " + value);
    }
  }

  static void bounds(char axis, float min, float max) {
    if (!(Float.isFinite(min) && Float.isFinite(max) && min <= max)) {
      throw new IllegalArgumentException(
          "A box needs finite bounds with min%c <= max%c, but has %s and %s"
              .formatted(axis, axis, min, max));
    }
  }

  static void somePoints(List<?> points) {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("A bounding volume needs at least one point");
    }
  }

  static void subdivisions(int count) {
    if (count < 1 || count > Curve.MAX_SUBDIVISIONS) {
      throw new IllegalArgumentException(
          "Subdivisions must be from 1 to " + Curve.MAX_SUBDIVISIONS + ", but are " + count);
    }
  }
}
