package dev.covey.math;

import dev.covey.annotation.Reflect;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/**
 * An immutable chain of one or more cubic segments, made by {@link Splines}. The parameter t runs
 * from 0 to {@link #segments()}; outside that range the first or last segment goes on.
 *
 * <p>Sampling one value makes no garbage. Asking for a type other than that of the control points
 * throws {@link IllegalArgumentException}.
 */
@Reflect
public final class Curve {
  /** The most subdivisions that one call samples. */
  public static final int MAX_SUBDIVISIONS = 1 << 24;

  private static final int POSITION = 0;
  private static final int VELOCITY = 1;
  private static final int ACCELERATION = 2;

  /** The number of coordinates in a point. */
  final int dimensions;

  /** Whether each segment ends with one more cubic, which divides the others. */
  final boolean rational;

  /** The factors of 1, t, t squared and t cubed, for each axis of each segment. */
  final float[] coefficients;

  Curve(int dimensions, boolean rational, float[] coefficients) {
    this.dimensions = dimensions;
    this.rational = rational;
    this.coefficients = coefficients.clone();
    if (dimensions < 1 || dimensions > 4) {
      throw new IllegalArgumentException("A curve has 1 to 4 dimensions, but got " + dimensions);
    }
    if (coefficients.length == 0 || coefficients.length % stride() != 0) {
      throw new IllegalArgumentException(
          "A curve needs one or more segments of %d coefficients, but got %d coefficients"
              .formatted(stride(), coefficients.length));
    }
    Checks.finite("Coefficient", coefficients);
  }

  /** The number of coordinates in a point, from 1 to 4. */
  public int dimensions() {
    return dimensions;
  }

  /** The number of segments, which is also the value of t at the curve's end. */
  public int segments() {
    return coefficients.length / stride();
  }

  /** Brings t within the curve by whole laps, to go round a cyclic curve again and again. */
  public float wrap(float t) {
    float remainder = t % segments();
    return remainder < 0 ? remainder + segments() : remainder;
  }

  /** The point at t of a curve of floats. */
  public float position(float t) {
    return sample(POSITION, t);
  }

  /** Writes the point at t to {@code dest} and returns it. */
  public Vector2f position(float t, Vector2f dest) {
    return sample(POSITION, t, dest);
  }

  /** Writes the point at t to {@code dest} and returns it. */
  public Vector3f position(float t, Vector3f dest) {
    return sample(POSITION, t, dest);
  }

  /** Writes the point at t to {@code dest} and returns it. */
  public Vector4f position(float t, Vector4f dest) {
    return sample(POSITION, t, dest);
  }

  /** The first derivative at t of a curve of floats. */
  public float velocity(float t) {
    return sample(VELOCITY, t);
  }

  /** Writes the first derivative at t to {@code dest} and returns it. */
  public Vector2f velocity(float t, Vector2f dest) {
    return sample(VELOCITY, t, dest);
  }

  /** Writes the first derivative at t to {@code dest} and returns it. */
  public Vector3f velocity(float t, Vector3f dest) {
    return sample(VELOCITY, t, dest);
  }

  /** Writes the first derivative at t to {@code dest} and returns it. */
  public Vector4f velocity(float t, Vector4f dest) {
    return sample(VELOCITY, t, dest);
  }

  /** The second derivative at t of a curve of floats. */
  public float acceleration(float t) {
    return sample(ACCELERATION, t);
  }

  /** Writes the second derivative at t to {@code dest} and returns it. */
  public Vector2f acceleration(float t, Vector2f dest) {
    return sample(ACCELERATION, t, dest);
  }

  /** Writes the second derivative at t to {@code dest} and returns it. */
  public Vector3f acceleration(float t, Vector3f dest) {
    return sample(ACCELERATION, t, dest);
  }

  /** Writes the second derivative at t to {@code dest} and returns it. */
  public Vector4f acceleration(float t, Vector4f dest) {
    return sample(ACCELERATION, t, dest);
  }

  /** The positions at even steps of t, both ends included: one more than the subdivisions. */
  public Points positions(int subdivisions) {
    return samples(POSITION, subdivisions, fraction -> fraction * segments());
  }

  /** The velocities at the same steps as {@link #positions}. */
  public Points velocities(int subdivisions) {
    return samples(VELOCITY, subdivisions, fraction -> fraction * segments());
  }

  /** The accelerations at the same steps as {@link #positions}. */
  public Points accelerations(int subdivisions) {
    return samples(ACCELERATION, subdivisions, fraction -> fraction * segments());
  }

  /** Measures the curve, to travel it at a constant speed. This builds a table: keep the result. */
  public ArcLength arcLength() {
    return new ArcLength(this);
  }

  Points positionsAt(int subdivisions, DoubleUnaryOperator parameterOfFraction) {
    return samples(POSITION, subdivisions, parameterOfFraction);
  }

  double speed(double t) {
    double squares = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double velocity = value(VELOCITY, t, axis);
      squares += velocity * velocity;
    }
    return Math.sqrt(squares);
  }

  private Points samples(int order, int subdivisions, DoubleUnaryOperator parameterOfFraction) {
    Checks.subdivisions(subdivisions);
    float[] coordinates = new float[(subdivisions + 1) * dimensions];
    for (int i = 0; i <= subdivisions; i++) {
      double t = parameterOfFraction.applyAsDouble((double) i / subdivisions);
      for (int axis = 0; axis < dimensions; axis++) {
        coordinates[i * dimensions + axis] = value(order, t, axis);
      }
    }
    return new Points(dimensions, coordinates);
  }

  private float sample(int order, float t) {
    Points.expect(dimensions, 1);
    return value(order, t, 0);
  }

  private Vector2f sample(int order, float t, Vector2f dest) {
    Points.expect(dimensions, 2);
    return dest.set(value(order, t, 0), value(order, t, 1));
  }

  private Vector3f sample(int order, float t, Vector3f dest) {
    Points.expect(dimensions, 3);
    return dest.set(value(order, t, 0), value(order, t, 1), value(order, t, 2));
  }

  private Vector4f sample(int order, float t, Vector4f dest) {
    Points.expect(dimensions, 4);
    return dest.set(value(order, t, 0), value(order, t, 1), value(order, t, 2), value(order, t, 3));
  }

  private float value(int order, double t, int axis) {
    int segment = Math.max(0, Math.min((int) t, segments() - 1));
    double local = t - segment;
    int at = segment * stride() + 4 * axis;
    if (!rational) {
      return (float) cubic(order, at, local);
    }
    // Differentiating numerator = position * weight gives each derivative from the lower ones.
    int weightAt = segment * stride() + 4 * dimensions;
    double weight = cubic(POSITION, weightAt, local);
    double position = cubic(POSITION, at, local) / weight;
    if (order == POSITION) {
      return (float) position;
    }
    double weightSlope = cubic(VELOCITY, weightAt, local);
    double velocity = (cubic(VELOCITY, at, local) - weightSlope * position) / weight;
    if (order == VELOCITY) {
      return (float) velocity;
    }
    double lower = 2 * weightSlope * velocity + cubic(ACCELERATION, weightAt, local) * position;
    return (float) ((cubic(ACCELERATION, at, local) - lower) / weight);
  }

  private double cubic(int order, int at, double t) {
    double b = coefficients[at + 1];
    double c = coefficients[at + 2];
    double d = coefficients[at + 3];
    return switch (order) {
      case POSITION -> coefficients[at] + t * (b + t * (c + t * d));
      case VELOCITY -> b + t * (2 * c + 3 * t * d);
      default -> 2 * c + 6 * t * d;
    };
  }

  private int stride() {
    return 4 * (rational ? dimensions + 1 : dimensions);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve that
        && dimensions == that.dimensions
        && rational == that.rational
        && Arrays.equals(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return 31 * dimensions + Arrays.hashCode(coefficients);
  }

  @Override
  public String toString() {
    return "Curve[dimensions=" + dimensions + ", segments=" + segments() + "]";
  }
}
