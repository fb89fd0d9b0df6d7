package dev.covey.math;

import dev.covey.annotation.Reflect;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of floats or of 2-, 3- or 4-vectors: a curve's input, or its samples. */
@Reflect
public final class Points {
  final int dimensions;
  final float[] coordinates;

  Points(int dimensions, float[] coordinates) {
    if (dimensions < 1 || dimensions > 4 || coordinates.length % dimensions != 0) {
      throw new IllegalArgumentException(
          "Points have 1 to 4 coordinates each, but got %d in groups of %d"
              .formatted(coordinates.length, dimensions));
    }
    this.dimensions = dimensions;
    this.coordinates = coordinates.clone();
  }

  /** Points of one dimension. */
  public static Points of(float... values) {
    return new Points(1, values);
  }

  /** Copies 2-vectors. */
  public static Points of(Vector2fc... points) {
    return of2(Arrays.asList(points));
  }

  /** Copies 3-vectors. */
  public static Points of(Vector3fc... points) {
    return of3(Arrays.asList(points));
  }

  /** Copies 4-vectors. */
  public static Points of(Vector4fc... points) {
    return of4(Arrays.asList(points));
  }

  /** Copies a list of 2-vectors. */
  public static Points of2(List<? extends Vector2fc> points) {
    return Points.<Vector2fc>copy(points, 2, Vector2fc::get);
  }

  /** Copies a list of 3-vectors. */
  public static Points of3(List<? extends Vector3fc> points) {
    return Points.<Vector3fc>copy(points, 3, Vector3fc::get);
  }

  /** Copies a list of 4-vectors. */
  public static Points of4(List<? extends Vector4fc> points) {
    return Points.<Vector4fc>copy(points, 4, Vector4fc::get);
  }

  /** Copies points whose coordinates follow each other, such as x, y, x, y. */
  public static Points packed(int dimensions, float... coordinates) {
    return new Points(dimensions, coordinates);
  }

  private interface Axes<V> {
    float get(V point, int axis);
  }

  private static <V> Points copy(List<? extends V> points, int dimensions, Axes<V> axes) {
    float[] coordinates = new float[points.size() * dimensions];
    int next = 0;
    for (V point : points) {
      for (int axis = 0; axis < dimensions; axis++) {
        coordinates[next++] = axes.get(point, axis);
      }
    }
    return new Points(dimensions, coordinates);
  }

  /** The number of points. */
  public int size() {
    return coordinates.length / dimensions;
  }

  /** The number of coordinates in a point. */
  public int dimensions() {
    return dimensions;
  }

  /** One coordinate of a point; axis 0 is x. */
  public float get(int index, int axis) {
    return coordinates[
        Objects.checkIndex(index, size()) * dimensions + Objects.checkIndex(axis, dimensions)];
  }

  /** A point of one dimension. */
  public float get(int index) {
    expect(dimensions, 1);
    return get(index, 0);
  }

  /** Writes a point to {@code dest} and returns it. */
  public Vector2f get(int index, Vector2f dest) {
    expect(dimensions, 2);
    return dest.set(get(index, 0), get(index, 1));
  }

  /** Writes a point to {@code dest} and returns it. */
  public Vector3f get(int index, Vector3f dest) {
    expect(dimensions, 3);
    return dest.set(get(index, 0), get(index, 1), get(index, 2));
  }

  /** Writes a point to {@code dest} and returns it. */
  public Vector4f get(int index, Vector4f dest) {
    expect(dimensions, 4);
    return dest.set(get(index, 0), get(index, 1), get(index, 2), get(index, 3));
  }

  /** A copy of the coordinates, point after point. */
  public float[] toArray() {
    return coordinates.clone();
  }

  static void expect(int dimensions, int asked) {
    if (asked != dimensions) {
      throw new IllegalArgumentException(
          "Asked for a " + typeName(asked) + ", but each point is a " + typeName(dimensions));
    }
  }

  private static String typeName(int dimensions) {
    return dimensions == 1 ? "float" : "Vector" + dimensions + "f";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Points that
        && dimensions == that.dimensions
        && Arrays.equals(coordinates, that.coordinates);
  }

  @Override
  public int hashCode() {
    return 31 * dimensions + Arrays.hashCode(coordinates);
  }

  @Override
  public String toString() {
    return "Points of " + typeName(dimensions) + " " + Arrays.toString(coordinates);
  }
}
