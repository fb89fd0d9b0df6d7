package dev.covey.color;

/**
 * The methods of every {@link Color}; declare variables as {@code Color}. A changed colour stays in
 * the receiver's space, and goes through Oklch where that space lacks the operation. Converting to
 * a colour's own space returns the colour itself. No conversion clamps.
 */
public sealed interface ColorOperations permits Color {
  /** This colour as {@link LinearRgba}. */
  LinearRgba toLinear();

  /** This colour as {@link Srgba}. */
  default Srgba toSrgba() {
    return Srgba.of(toLinear());
  }

  /** This colour as {@link Hsla}. */
  default Hsla toHsla() {
    return toHsva().toHsla();
  }

  /** This colour as {@link Hsva}. */
  default Hsva toHsva() {
    return toSrgba().toHsva();
  }

  /** This colour as {@link Hwba}. */
  default Hwba toHwba() {
    return toHsva().toHwba();
  }

  /** This colour as {@link Laba}. */
  default Laba toLaba() {
    return Laba.of(toXyza());
  }

  /** This colour as {@link Lcha}. */
  default Lcha toLcha() {
    return toLaba().toLcha();
  }

  /** This colour as {@link Oklaba}. */
  default Oklaba toOklaba() {
    return Oklaba.of(toLinear());
  }

  /** This colour as {@link Oklcha}. */
  default Oklcha toOklcha() {
    return toOklaba().toOklcha();
  }

  /** This colour as {@link Xyza}. */
  default Xyza toXyza() {
    return Xyza.of(toLinear());
  }

  /** The other colour, converted to this one's space. */
  Color inSameSpace(Color other);

  /** Upper-case {@code #RRGGBB} of the clamped sRGB colour, and {@code AA} unless it is FF. */
  default String toHex() {
    return Hex.format(toSrgba().toPacked());
  }

  /** Opacity, from 0 to 1. The other channels are not multiplied by it. */
  float alpha();

  /** This colour with another opacity. */
  Color withAlpha(float alpha);

  /** Whether alpha is 0 or less. */
  default boolean isFullyTransparent() {
    return alpha() <= 0;
  }

  /** Whether alpha is 1 or more. */
  default boolean isFullyOpaque() {
    return alpha() >= 1;
  }

  /**
   * Interpolates in this colour's space, from this at 0 to the other at 1. Hue takes the shorter
   * arc, and goes downward between opposites.
   */
  Color mix(Color other, float factor);

  /** Relative luminance in the RGB spaces and XYZ, and lightness in the others. */
  default float luminance() {
    return toOklcha().lightness();
  }

  /** This colour with another {@link #luminance}, not clamped. */
  default Color withLuminance(float luminance) {
    return inSameSpace(toOklcha().withLuminance(luminance));
  }

  /** Raises the {@link #luminance} by the amount, stopping at 1. */
  default Color lighter(float amount) {
    return withLuminance(Channels.shift(luminance(), amount));
  }

  /** Lowers the {@link #luminance} by the amount, stopping at 0. */
  default Color darker(float amount) {
    return lighter(-amount);
  }

  /** The hue in degrees. A grey from a space without hue has 0. */
  default float hue() {
    return toOklcha().hue();
  }

  /** This colour with another hue, taken modulo 360. */
  default Color withHue(float degrees) {
    return inSameSpace(toOklcha().withHue(degrees));
  }

  /** This colour with the degrees added to its hue. */
  default Color rotateHue(float degrees) {
    return withHue(hue() + degrees);
  }

  /** The straight-line distance without alpha: in this colour's space if RGB, else in Oklab. */
  default float distance(Color other) {
    return (float) Math.sqrt(distanceSquared(other));
  }

  /** The square of {@link #distance}. */
  default float distanceSquared(Color other) {
    return toOklaba().distanceSquared(other);
  }
}
