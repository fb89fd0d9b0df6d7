package dev.covey.color;

/** Arithmetic on single channels that several spaces share. */
final class Channels {
  /** Chroma below this is rounding noise, whose angle means nothing. */
  static final float GREY = 1e-6f;

  private Channels() {}

  static float mix(float from, float to, float factor) {
    return (float) (from * (1.0 - factor) + (double) to * factor);
  }

  static float mixHue(float from, float to, float factor) {
    return wrapHue(from + hueTurn(from, to) * factor);
  }

  /** The shorter turn between two hues, from -180 up to but not including 180. */
  static double hueTurn(double from, double to) {
    double turn = to - from;
    return turn - 360 * Math.floor((turn + 180) / 360);
  }

  static float wrapHue(double degrees) {
    float wrapped = (float) (degrees - 360 * Math.floor(degrees / 360));
    // A hue just below 0 rounds up to a full turn.
    return wrapped == 360 ? 0 : wrapped;
  }

  static float chroma(float a, float b) {
    return (float) Math.sqrt((double) a * a + (double) b * b);
  }

  static float hue(float a, float b) {
    return chroma(a, b) < GREY ? 0 : wrapHue(Math.toDegrees(StrictMath.atan2(b, a)));
  }

  /** Adds the amount, stopping at 0 or 1. A value already past that end stays where it is. */
  static float shift(float value, float amount) {
    return Math.max(Math.min(value, 0), Math.min(Math.max(value, 1), value + amount));
  }

  static float lengthSquared(float x, float y, float z) {
    return x * x + y * y + z * z;
  }
}
