package dev.covey.color;

/** Four channels as the bytes of {@code 0xRRGGBBAA}. */
final class Bytes {
  private Bytes() {}

  static int pack(float red, float green, float blue, float alpha) {
    return packExactly(round(red), round(green), round(blue), round(alpha));
  }

  static int pack(byte[] bytes) {
    if (bytes.length != 3 && bytes.length != 4) {
      throw new IllegalArgumentException(
          "A colour has 3 bytes, or 4 with alpha, but the array has " + bytes.length + ".");
    }
    return packExactly(
        bytes[0] & 255, bytes[1] & 255, bytes[2] & 255, bytes.length == 4 ? bytes[3] & 255 : 255);
  }

  static int packExactly(int red, int green, int blue, int alpha) {
    return (checked("red", red) << 24)
        | (checked("green", green) << 16)
        | (checked("blue", blue) << 8)
        | checked("alpha", alpha);
  }

  static byte[] unpack(int rgba) {
    return new byte[] {(byte) (rgba >> 24), (byte) (rgba >> 16), (byte) (rgba >> 8), (byte) rgba};
  }

  static float channel(int rgba, int index) {
    return ((rgba >> (24 - 8 * index)) & 255) / 255f;
  }

  private static int round(float channel) {
    return Math.round(Math.max(0, Math.min(1, channel)) * 255);
  }

  private static int checked(String name, int value) {
    if (value < 0 || value > 255) {
      throw new IllegalArgumentException(
          "The " + name + " byte is " + value + ". Give a value from 0 to 255.");
    }
    return value;
  }
}
