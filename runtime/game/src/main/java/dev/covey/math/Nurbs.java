package dev.covey.math;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns weights and knots into one quotient of cubics for each knot span. */
final class Nurbs {
  private Nurbs() {}

  static Curve curve(
      Points points, float @Nullable [] givenWeights, float @Nullable [] givenKnots) {
    int count = points.size();
    float[] knots = givenKnots == null ? openUniform(count) : checkKnots(givenKnots, count);
    float[] weights = weights(givenWeights, count);
    int dimensions = points.dimensions;
    float[] coefficients = new float[4 * (dimensions + 1) * (count - 3)];
    int next = 0;
    for (int span = 3; span < count; span++) {
      if (knots[span] == knots[span + 1]) {
        continue;
      }
      double[][] basis = basis(knots, span);
      for (int axis = 0; axis <= dimensions; axis++) {
        for (int power = 0; power < 4; power++) {
          double sum = 0;
          for (int i = 0; i < 4; i++) {
            int point = span - 3 + i;
            double coordinate = axis == dimensions ? 1 : points.get(point, axis);
            sum += basis[i][power] * weights[point] * coordinate;
          }
          coefficients[next++] = (float) sum;
        }
      }
    }
    if (next == 0) {
      throw new IllegalArgumentException(
          "Knots 3 to " + count + " are equal, so the NURBS curve has no segment; raise the later");
    }
    return new Curve(dimensions, true, Arrays.copyOf(coefficients, next));
  }

  /** The Cox-de Boor recursion, on polynomials in a variable that crosses the span from 0 to 1. */
  private static double[][] basis(float[] knots, int span) {
    double start = knots[span];
    double width = knots[span + 1] - start;
    double[][] lower = {{1, 0, 0, 0}};
    for (int degree = 1; degree <= 3; degree++) {
      double[][] higher = new double[degree + 1][4];
      for (int i = 0; i < degree; i++) {
        double from = knots[span - degree + 1 + i];
        double to = knots[span + 1 + i];
        for (int power = 0; power <= degree; power++) {
          double shifted = power == 0 ? 0 : lower[i][power - 1];
          double rising = ((start - from) * lower[i][power] + width * shifted) / (to - from);
          higher[i + 1][power] += rising;
          higher[i][power] += lower[i][power] - rising;
        }
      }
      lower = higher;
    }
    return lower;
  }

  private static float[] openUniform(int count) {
    float[] knots = new float[count + 4];
    for (int i = 0; i < knots.length; i++) {
      knots[i] = (float) Math.max(0, Math.min(i, count) - 3);
    }
    return knots;
  }

  private static float[] checkKnots(float[] knots, int count) {
    if (knots.length != count + 4) {
      throw new IllegalArgumentException(
          "A NURBS curve of %d points needs %d knots, but got %d"
              .formatted(count, count + 4, knots.length));
    }
    Checks.finite("Knot", knots);
    for (int i = 1; i < knots.length; i++) {
      if (knots[i] < knots[i - 1]) {
        throw new IllegalArgumentException(
            "Knots must not descend, but knot %d is %s after %s"
                .formatted(i, knots[i], knots[i - 1]));
      }
    }
    if (knots[0] == knots[knots.length - 1]) {
      throw new IllegalArgumentException("Knots must not all be equal, but each is " + knots[0]);
    }
    return knots;
  }

  private static float[] weights(float @Nullable [] weights, int count) {
    if (weights == null) {
      float[] ones = new float[count];
      Arrays.fill(ones, 1);
      return ones;
    }
    if (weights.length != count) {
      throw new IllegalArgumentException(
          "A NURBS curve of %d points needs as many weights, but got %d"
              .formatted(count, weights.length));
    }
    Checks.finite("Weight", weights);
    for (int i = 0; i < count; i++) {
      if (weights[i] <= 0) {
        throw new IllegalArgumentException(
            "Weight " + i + " must be positive, but is " + weights[i]);
      }
    }
    return weights;
  }
}
