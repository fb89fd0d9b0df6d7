package dev.covey.serial.internal.json;

/**
 * Short cuts for floats of everyday size, which are most of a scene's text. A double has the spare
 * precision to make them exact.
 */
final class PlainFloats {
  static final int LONGEST = 16;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final long BELOW_FLOAT = (1L << 29) - 1;
  private static final long HALFWAY = 1L << 28;

  private PlainFloats() {}

  /** Writes digits that read back exactly at the array's end; returns their start, or -1. */
  static int write(float value, char[] out) {
    float size = Math.abs(value);
    if (!(size >= 0.01f && size < 1e6f)) {
      return -1;
    }
    int decimals = 7;
    while (size * POWERS[decimals] >= 1e6) {
      decimals--;
    }
    double tolerance = 0.4999 * ((double) size - Math.nextDown(size));
    double scaled = size * POWERS[decimals];
    while (Math.abs(Math.rint(scaled) - scaled) >= tolerance * POWERS[decimals]) {
      scaled = size * POWERS[++decimals];
    }
    int digits = (int) Math.rint(scaled);
    for (; decimals > 0 && digits % 10 == 0; decimals--) {
      digits /= 10;
    }
    int at = out.length;
    if (decimals == 0) {
      out[--at] = '0';
    }
    for (; decimals > 0; decimals--, digits /= 10) {
      out[--at] = (char) ('0' + digits % 10);
    }
    out[--at] = '.';
    do {
      out[--at] = (char) ('0' + digits % 10);
      digits /= 10;
    } while (digits > 0);
    if (value < 0) {
      out[--at] = '-';
    }
    return at;
  }

  /** The float that a JSON number spells, or NaN if that takes more work. */
  static float parse(char[] text, int from, int length) {
    if (length > LONGEST) {
      return Float.NaN;
    }
    long digits = 0;
    int decimals = 0;
    for (int i = text[from] == '-' ? 1 : 0; i < length; i++) {
      char c = text[from + i];
      if (c == '.') {
        decimals = length - i - 1;
      } else if (c > '9') {
        return Float.NaN;
      } else {
        digits = digits * 10 + c - '0';
      }
    }
    double size = digits / POWERS[decimals];
    // Rounding twice goes wrong only for a double that lies halfway between two floats.
    if ((Double.doubleToRawLongBits(size) & BELOW_FLOAT) == HALFWAY) {
      return Float.NaN;
    }
    return (float) (text[from] == '-' ? -size : size);
  }
}
