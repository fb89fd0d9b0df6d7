package dev.covey.math;

import dev.covey.annotation.Reflect;
import java.util.Arrays;

/** Converts between a curve's parameter and the distance along it, without garbage. */
@Reflect
public final class ArcLength {
  private static final int STEPS_PER_SEGMENT = 32;
  private static final int MAX_REFINEMENTS = 24;
  private static final double GAUSS_NODE = Math.sqrt(0.6);

  final Curve curve;
  private final transient double[] distances;

  ArcLength(Curve curve) {
    this.curve = curve;
    distances = new double[curve.segments() * STEPS_PER_SEGMENT + 1];
    for (int step = 1; step < distances.length; step++) {
      distances[step] = distances[step - 1] + between(start(step - 1), start(step));
    }
  }

  /** The curve that was measured. */
  public Curve curve() {
    return curve;
  }

  /** The length of the whole curve. */
  public float length() {
    return (float) total();
  }

  /** The distance from the start to t, which is clamped to the curve. */
  public float distanceAt(float t) {
    double clamped = Math.max(0, Math.min(t, (double) curve.segments()));
    int step = (int) (clamped * STEPS_PER_SEGMENT);
    return (float) (distances[step] + between(start(step), clamped));
  }

  /** The t at a distance from the start, which is clamped to the curve. */
  public float parameterAt(float distance) {
    return (float) solve(distance);
  }

  /** The positions at even distances, both ends included: one more than the subdivisions. */
  public Points positions(int subdivisions) {
    return curve.positionsAt(subdivisions, fraction -> solve(fraction * total()));
  }

  private double solve(double distance) {
    if (!(distance > 0)) {
      return Double.isNaN(distance) ? distance : 0;
    }
    if (distance >= total()) {
      return curve.segments();
    }
    int found = Arrays.binarySearch(distances, distance);
    if (found >= 0) {
      return start(found);
    }
    int step = -found - 2;
    double low = start(step);
    double high = start(step + 1);
    double wanted = distance - distances[step];
    double stepLength = distances[step + 1] - distances[step];
    double t = low + (high - low) * wanted / stepLength;
    for (int i = 0; i < MAX_REFINEMENTS; i++) {
      double error = between(start(step), t) - wanted;
      if (Math.abs(error) <= 1e-6 * stepLength) {
        break;
      }
      if (error > 0) {
        high = t;
      } else {
        low = t;
      }
      // Newton's step overshoots where the curve nearly stops; bisection takes over there.
      double next = t - error / curve.speed(t);
      t = next > low && next < high ? next : (low + high) / 2;
    }
    return t;
  }

  /** Integrates the speed by three-point Gauss-Legendre quadrature. */
  private double between(double from, double to) {
    double half = (to - from) / 2;
    double middle = from + half;
    double outer =
        curve.speed(middle - half * GAUSS_NODE) + curve.speed(middle + half * GAUSS_NODE);
    return half * (5 * outer + 8 * curve.speed(middle)) / 9;
  }

  private double total() {
    return distances[distances.length - 1];
  }

  private static double start(int step) {
    return (double) step / STEPS_PER_SEGMENT;
  }
}
