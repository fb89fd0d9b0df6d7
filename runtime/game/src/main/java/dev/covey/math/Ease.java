package dev.covey.math;

import dev.covey.annotation.Reflect;

/** The usual easing functions. IN starts slowly, OUT ends slowly, and IN_OUT does both. */
@Reflect
public enum Ease {
  LINEAR,
  QUADRATIC_IN,
  QUADRATIC_OUT,
  QUADRATIC_IN_OUT,
  CUBIC_IN,
  CUBIC_OUT,
  CUBIC_IN_OUT,
  QUARTIC_IN,
  QUARTIC_OUT,
  QUARTIC_IN_OUT,
  QUINTIC_IN,
  QUINTIC_OUT,
  QUINTIC_IN_OUT,
  SINE_IN,
  SINE_OUT,
  SINE_IN_OUT,
  CIRCULAR_IN,
  CIRCULAR_OUT,
  CIRCULAR_IN_OUT,
  EXPONENTIAL_IN,
  EXPONENTIAL_OUT,
  EXPONENTIAL_IN_OUT,
  ELASTIC_IN,
  ELASTIC_OUT,
  ELASTIC_IN_OUT,
  BACK_IN,
  BACK_OUT,
  BACK_IN_OUT,
  BOUNCE_IN,
  BOUNCE_OUT,
  BOUNCE_IN_OUT,
  SMOOTH_STEP,
  SMOOTHER_STEP;

  /** The progress at a time, which is clamped: exactly 0 at 0 and 1 at 1. Makes no garbage. */
  public float ease(float time) {
    if (time <= 0 || time >= 1) {
      return Scalars.clamp(time, 0, 1);
    }
    return (float) at(time);
  }

  /** The value between {@code from} and {@code to} at a time. */
  public float between(float from, float to, float time) {
    float progress = ease(time);
    return from * (1 - progress) + to * progress;
  }

  private double at(double t) {
    return switch (this) {
      case LINEAR -> t;
      case SMOOTH_STEP -> t * t * (3 - 2 * t);
      case SMOOTHER_STEP -> t * t * t * (10 + t * (6 * t - 15));
      case QUADRATIC_IN -> t * t;
      case CUBIC_IN -> t * t * t;
      case QUARTIC_IN -> t * t * t * t;
      case QUINTIC_IN -> t * t * t * t * t;
      case SINE_IN -> 1 - Math.cos(t * Math.PI / 2);
      case CIRCULAR_IN -> 1 - Math.sqrt(1 - t * t);
      case EXPONENTIAL_IN -> (Math.pow(2, 10 * t) - 1) / 1023;
      case ELASTIC_IN -> spring(t, 0.3);
      case BACK_IN -> back(t, BACK_PULL);
      case BOUNCE_IN -> bounce(t);
      case QUADRATIC_OUT -> QUADRATIC_IN.reversed(t);
      case CUBIC_OUT -> CUBIC_IN.reversed(t);
      case QUARTIC_OUT -> QUARTIC_IN.reversed(t);
      case QUINTIC_OUT -> QUINTIC_IN.reversed(t);
      case SINE_OUT -> SINE_IN.reversed(t);
      case CIRCULAR_OUT -> CIRCULAR_IN.reversed(t);
      case EXPONENTIAL_OUT -> EXPONENTIAL_IN.reversed(t);
      case ELASTIC_OUT -> ELASTIC_IN.reversed(t);
      case BACK_OUT -> BACK_IN.reversed(t);
      case BOUNCE_OUT -> BOUNCE_IN.reversed(t);
      case QUADRATIC_IN_OUT -> QUADRATIC_IN.mirrored(t);
      case CUBIC_IN_OUT -> CUBIC_IN.mirrored(t);
      case QUARTIC_IN_OUT -> QUARTIC_IN.mirrored(t);
      case QUINTIC_IN_OUT -> QUINTIC_IN.mirrored(t);
      case SINE_IN_OUT -> SINE_IN.mirrored(t);
      case CIRCULAR_IN_OUT -> CIRCULAR_IN.mirrored(t);
      case EXPONENTIAL_IN_OUT -> EXPONENTIAL_IN.mirrored(t);
      case BOUNCE_IN_OUT -> BOUNCE_IN.mirrored(t);
      case ELASTIC_IN_OUT -> t < 0.5 ? spring(2 * t, 0.45) / 2 : 1 - spring(2 - 2 * t, 0.45) / 2;
      case BACK_IN_OUT ->
          t < 0.5 ? back(2 * t, HALF_BACK_PULL) / 2 : 1 - back(2 - 2 * t, HALF_BACK_PULL) / 2;
    };
  }

  // These overshoot by a tenth of the whole way, in a whole curve and in half of one.
  private static final double BACK_PULL = 1.70158;
  private static final double HALF_BACK_PULL = BACK_PULL * 1.525;

  private double reversed(double t) {
    return 1 - at(1 - t);
  }

  private double mirrored(double t) {
    return t < 0.5 ? at(2 * t) / 2 : 1 - at(2 - 2 * t) / 2;
  }

  private static double back(double t, double pull) {
    return t * t * (t + pull * (t - 1));
  }

  private static double spring(double t, double period) {
    return Math.pow(2, 10 * (t - 1)) * Math.cos(2 * Math.PI * (t - 1) / period);
  }

  /** Parabolas, each half as wide as the next. Time counts back from the end in elevenths. */
  private static double bounce(double t) {
    double time = 11 * (1 - t);
    double peak = 0;
    double halfWidth = 4;
    while (time > peak + halfWidth && halfWidth > 0.5) {
      peak += 1.5 * halfWidth;
      halfWidth /= 2;
    }
    return (halfWidth * halfWidth - (time - peak) * (time - peak)) / 16;
  }
}
