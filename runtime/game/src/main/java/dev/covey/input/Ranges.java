package dev.covey.input;

/** Checks on the numbers that input is made of. */
final class Ranges {
  private Ranges() {}

  static void finite(String message, float x, float y) {
    if (!Float.isFinite(x) || !Float.isFinite(y)) {
      throw new IllegalArgumentException(
          message + " is (" + x + ", " + y + "). Give finite numbers.");
    }
  }

  static void within(String what, float value, float min, float max) {
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(
          what + " is " + value + ". Give a number from " + min + " to " + max + ".");
    }
  }

  static void ordered(String lowName, float low, String highName, float high) {
    if (!(0 <= low && low < high && high <= 1)) {
      throw new IllegalArgumentException(
          "%s is %s and %s is %s. Give numbers from 0 to 1, the first below the second."
              .formatted(lowName, low, highName, high));
    }
  }
}
