package dev.covey.math;

import org.jspecify.annotations.Nullable;

/**
 * Builds curves from control points. Too few points, or a coordinate that is not finite, throws
 * {@link IllegalArgumentException}. A cyclic form takes n points, 2 or more, and has n segments.
 */
public final class Splines {
  private Splines() {}

  /** One segment for each group of four points: a start, two handles and an end. */
  public static Curve bezier(Points points) {
    require("Bezier", points, 4);
    if (points.size() % 4 != 0) {
      throw new IllegalArgumentException(
          "A Bezier curve takes points in groups of 4, but got " + points.size());
    }
    return build(
        points,
        points.size() / 4,
        (i, axis, out, at) -> {
          double start = points.get(4 * i, axis);
          double end = points.get(4 * i + 3, axis);
          double leaving = 3 * (points.get(4 * i + 1, axis) - start);
          double arriving = 3 * (end - points.get(4 * i + 2, axis));
          writeHermite(start, leaving, end, arriving, out, at);
        });
  }

  /** Passes through two or more points, at each with the given velocity. */
  public static Curve hermite(Points points, Points tangents) {
    return hermite(points, tangents, points.size() - 1);
  }

  /** A Hermite curve that returns to its first point. */
  public static Curve cyclicHermite(Points points, Points tangents) {
    return hermite(points, tangents, points.size());
  }

  /** Passes through two or more points, at each with velocity tension * (next - previous). */
  public static Curve cardinal(float tension, Points points) {
    return cardinal(tension, points, false);
  }

  /** A cardinal curve that starts at its first point and returns to it. */
  public static Curve cyclicCardinal(float tension, Points points) {
    return cardinal(tension, points, true);
  }

  /** A cardinal curve with tension 0.5. */
  public static Curve catmullRom(Points points) {
    return cardinal(0.5f, points);
  }

  /** A cyclic cardinal curve with tension 0.5. */
  public static Curve cyclicCatmullRom(Points points) {
    return cyclicCardinal(0.5f, points);
  }

  /** Passes near four or more points with continuous acceleration, in n - 3 segments. */
  public static Curve bSpline(Points points) {
    require("B-spline", points, 4);
    return bSpline(points, points.size() - 3);
  }

  /** A B-spline that ends where it starts. */
  public static Curve cyclicBSpline(Points points) {
    require("cyclic B-spline", points, 2);
    return bSpline(points, points.size());
  }

  /** Straight lines between two or more points. */
  public static Curve linear(Points points) {
    return linear(points, points.size() - 1);
  }

  /** Straight lines that return to the first point. */
  public static Curve cyclicLinear(Points points) {
    return linear(points, points.size());
  }

  /** A NURBS curve with equal weights, from the first of four or more points to the last. */
  public static Curve nurbs(Points points) {
    return nurbs(points, null, null);
  }

  /**
   * A cubic NURBS curve, with one segment for each knot span that is not empty.
   *
   * @param weights one positive weight for each point, or null for 1 each
   * @param knots four more than the points and never descending, or null for open uniform knots
   */
  public static Curve nurbs(Points points, float @Nullable [] weights, float @Nullable [] knots) {
    require("NURBS", points, 4);
    return Nurbs.curve(points, weights, knots);
  }

  private static Curve hermite(Points points, Points tangents, int segments) {
    require("Hermite", points, 2);
    if (tangents.size() != points.size() || tangents.dimensions != points.dimensions) {
      throw new IllegalArgumentException(
          "A Hermite curve needs %d tangents of %d dimensions, like its points, but got %d of %d"
              .formatted(points.size(), points.dimensions, tangents.size(), tangents.dimensions));
    }
    requireFinite("Tangent", tangents);
    return build(
        points,
        segments,
        (i, axis, out, at) ->
            writeHermite(
                points.get(i, axis),
                tangents.get(i, axis),
                wrapped(points, i + 1, axis),
                wrapped(tangents, i + 1, axis),
                out,
                at));
  }

  private static Curve cardinal(float tension, Points points, boolean cyclic) {
    require("cardinal", points, 2);
    Checks.finite("The tension", tension);
    return build(
        points,
        cyclic ? points.size() : points.size() - 1,
        (i, axis, out, at) -> {
          double start = points.get(i, axis);
          double end = wrapped(points, i + 1, axis);
          double before = cyclic || i > 0 ? wrapped(points, i - 1, axis) : 2 * start - end;
          double after =
              cyclic || i + 2 < points.size() ? wrapped(points, i + 2, axis) : 2 * end - start;
          writeHermite(start, tension * (end - before), end, tension * (after - start), out, at);
        });
  }

  private static Curve bSpline(Points points, int segments) {
    return build(
        points,
        segments,
        (i, axis, out, at) -> {
          double a = wrapped(points, i, axis);
          double b = wrapped(points, i + 1, axis);
          double c = wrapped(points, i + 2, axis);
          double d = wrapped(points, i + 3, axis);
          writeHermite((a + 4 * b + c) / 6, (c - a) / 2, (b + 4 * c + d) / 6, (d - b) / 2, out, at);
        });
  }

  private static Curve linear(Points points, int segments) {
    require("linear", points, 2);
    return build(
        points,
        segments,
        (i, axis, out, at) -> {
          out[at] = points.get(i, axis);
          out[at + 1] = (float) (wrapped(points, i + 1, axis) - out[at]);
        });
  }

  /** Writes the four coefficients of one axis of one segment. */
  private interface SegmentWriter {
    void write(int segment, int axis, float[] out, int at);
  }

  private static Curve build(Points points, int segments, SegmentWriter writer) {
    int dimensions = points.dimensions;
    float[] coefficients = new float[4 * dimensions * segments];
    for (int segment = 0; segment < segments; segment++) {
      for (int axis = 0; axis < dimensions; axis++) {
        writer.write(segment, axis, coefficients, 4 * (segment * dimensions + axis));
      }
    }
    return new Curve(dimensions, false, coefficients);
  }

  private static void writeHermite(
      double start, double leaving, double end, double arriving, float[] out, int at) {
    out[at] = (float) start;
    out[at + 1] = (float) leaving;
    out[at + 2] = (float) (3 * (end - start) - 2 * leaving - arriving);
    out[at + 3] = (float) (2 * (start - end) + leaving + arriving);
  }

  private static double wrapped(Points points, int index, int axis) {
    return points.get(Math.floorMod(index, points.size()), axis);
  }

  private static void require(String kind, Points points, int minimum) {
    if (points.size() < minimum) {
      throw new IllegalArgumentException(
          "A %s curve needs at least %d points, but got %d"
              .formatted(kind, minimum, points.size()));
    }
    requireFinite("Point", points);
  }

  private static void requireFinite(String name, Points points) {
    for (int i = 0; i < points.coordinates.length; i++) {
      if (!Float.isFinite(points.coordinates[i])) {
        Checks.finite(name + " " + i / points.dimensions, points.coordinates[i]);
      }
    }
  }
}
