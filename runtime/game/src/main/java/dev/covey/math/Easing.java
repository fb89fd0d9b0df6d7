package dev.covey.math;

import dev.covey.annotation.Reflect;

/** Maps time to progress, both from 0 to 1. {@link Ease} has the usual functions. */
@Reflect
public sealed interface Easing {
  /** The progress at a time, which is clamped to the range 0 to 1. Makes no garbage. */
  float ease(float time);

  /** One of the usual functions, for a field that may hold any easing. */
  record Named(Ease function) implements Easing {
    @Override
    public float ease(float time) {
      return function.ease(time);
    }
  }

  /** A Bezier curve from (0, 0) to (1, 1) with two handles, like CSS's {@code cubic-bezier}. */
  record Bezier(float x1, float y1, float x2, float y2) implements Easing {
    private static final int MAX_STEPS = 8;
    private static final double TOLERANCE = 1e-5;

    /** Refuses an x outside 0 to 1, which could give one time several values. */
    public Bezier {
      if (!(x1 >= 0 && x1 <= 1 && x2 >= 0 && x2 <= 1)) {
        throw new IllegalArgumentException(
            "x1 and x2 must be from 0 to 1, but are " + x1 + " and " + x2);
      }
      Checks.finite("y1", y1);
      Checks.finite("y2", y2);
    }

    @Override
    public float ease(float time) {
      double x = Scalars.clamp(time, 0, 1);
      double low = 0;
      double high = 1;
      double t = x;
      for (int step = 0; step < MAX_STEPS; step++) {
        double error = value(x1, x2, t) - x;
        if (!(Math.abs(error) > TOLERANCE)) {
          break;
        }
        if (error > 0) {
          high = t;
        } else {
          low = t;
        }
        // Where x is nearly flat, Newton's step would leave the curve.
        double next = t - error / slope(x1, x2, t);
        t = next > low && next < high ? next : (low + high) / 2;
      }
      return (float) value(y1, y2, t);
    }

    private static double value(double first, double second, double t) {
      return 3 * (1 - t) * t * ((1 - t) * first + t * second) + t * t * t;
    }

    private static double slope(double first, double second, double t) {
      double rest = 1 - t;
      return 3 * (rest * rest * first + 2 * rest * t * (second - first) + t * t * (1 - second));
    }
  }

  /** Holds {@code count} levels for equal times, like CSS's {@code steps}. */
  record Steps(int count, Jump jump) implements Easing {
    /** Refuses a count that leaves no jump. */
    public Steps {
      int minimum = jump == Jump.NONE ? 2 : 1;
      if (count < minimum) {
        throw new IllegalArgumentException(
            "Jump." + jump + " needs at least " + minimum + " steps, but got " + count);
      }
    }

    @Override
    public float ease(float time) {
      double level = Math.floor(Scalars.clamp(time, 0, 1) * count);
      double progress =
          switch (jump) {
            case START -> (level + 1) / count;
            case END -> level / count;
            case NONE -> level / (count - 1.0);
            case BOTH -> (level + 1) / (count + 1.0);
          };
      return (float) Math.min(progress, 1);
    }
  }

  /** The ends of the time range at which {@link Steps} jumps. */
  @Reflect
  enum Jump {
    START,
    END,
    NONE,
    BOTH
  }
}
