package dev.covey.color;

import dev.covey.annotation.Default;
import dev.covey.annotation.Reflect;

/** An immutable colour in one of ten spaces. {@link ColorOperations} lists what each can do. */
@Reflect(
    aliases = {"bevy_render::color::Color", "bevy_color::color::Color"},
    variants = {
      Srgba.class,
      LinearRgba.class,
      Hsla.class,
      Hsva.class,
      Hwba.class,
      Laba.class,
      Lcha.class,
      Oklaba.class,
      Oklcha.class,
      Xyza.class
    })
public sealed interface Color extends ColorOperations
    permits Srgba, LinearRgba, Hsla, Hsva, Hwba, Laba, Lcha, Oklaba, Oklcha, Xyza {
  // Declare no default method here. One would make each record initialise this interface, whose
  // constants initialise a record, and two threads could then wait for each other for ever.

  /** Opaque white. */
  LinearRgba WHITE = new LinearRgba(1, 1, 1, 1);

  /** Opaque black. */
  LinearRgba BLACK = new LinearRgba(0, 0, 0, 1);

  /** Fully transparent black. */
  LinearRgba NONE = new LinearRgba(0, 0, 0, 0);

  /** White, which tints nothing, is the reflected default. */
  @Default
  static Color defaultColor() {
    return WHITE;
  }

  /**
   * Reads an optional {@code #} and 3, 4, 6 or 8 hex digits, with alpha last.
   *
   * @throws HexColorException if the length or a digit is wrong
   */
  static Srgba hex(String text) {
    return Srgba.fromPacked(Hex.parse(text));
  }

  /** An opaque sRGB colour from channels of 0 to 255; any other is refused. */
  static Srgba srgbBytes(int red, int green, int blue) {
    return srgbaBytes(red, green, blue, 255);
  }

  /** An sRGB colour from channels of 0 to 255; any other is refused. */
  static Srgba srgbaBytes(int red, int green, int blue, int alpha) {
    return Srgba.fromPacked(Bytes.packExactly(red, green, blue, alpha));
  }

  /** An opaque {@link Srgba}. */
  static Srgba srgb(float red, float green, float blue) {
    return new Srgba(red, green, blue);
  }

  /** {@link Srgba} with an alpha. */
  static Srgba srgba(float red, float green, float blue, float alpha) {
    return new Srgba(red, green, blue, alpha);
  }

  /** An opaque {@link LinearRgba}. */
  static LinearRgba linearRgb(float red, float green, float blue) {
    return new LinearRgba(red, green, blue);
  }

  /** {@link LinearRgba} with an alpha. */
  static LinearRgba linearRgba(float red, float green, float blue, float alpha) {
    return new LinearRgba(red, green, blue, alpha);
  }

  /** An opaque {@link Hsla}. */
  static Hsla hsl(float hue, float saturation, float lightness) {
    return new Hsla(hue, saturation, lightness);
  }

  /** An opaque {@link Hsva}. */
  static Hsva hsv(float hue, float saturation, float value) {
    return new Hsva(hue, saturation, value);
  }

  /** An opaque {@link Hwba}. */
  static Hwba hwb(float hue, float whiteness, float blackness) {
    return new Hwba(hue, whiteness, blackness);
  }

  /** An opaque {@link Laba}. */
  static Laba lab(float lightness, float a, float b) {
    return new Laba(lightness, a, b);
  }

  /** An opaque {@link Lcha}. */
  static Lcha lch(float lightness, float chroma, float hue) {
    return new Lcha(lightness, chroma, hue);
  }

  /** An opaque {@link Oklaba}. */
  static Oklaba oklab(float lightness, float a, float b) {
    return new Oklaba(lightness, a, b);
  }

  /** An opaque {@link Oklcha}. */
  static Oklcha oklch(float lightness, float chroma, float hue) {
    return new Oklcha(lightness, chroma, hue);
  }

  /** An opaque {@link Xyza}. */
  static Xyza xyz(float x, float y, float z) {
    return new Xyza(x, y, z);
  }
}
