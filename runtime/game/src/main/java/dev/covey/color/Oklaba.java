package dev.covey.color;

import dev.covey.annotation.Reflect;

/** Oklab, in which equal steps look about equal. Lightness runs from 0 to 1. */
@Reflect(aliases = "bevy_color::oklaba::Oklaba")
public record Oklaba(float lightness, float a, float b, float alpha) implements Color {
  // The two matrices are Björn Ottosson's definition of the space.
  private static final Basis RGB_TO_CONES =
      new Basis(
          0.4122214708,
          0.5363325363,
          0.0514459929,
          0.2119034982,
          0.6806995451,
          0.1073969566,
          0.0883024619,
          0.2817188376,
          0.6299787005);
  private static final Basis CONES_TO_LAB =
      new Basis(
          0.2104542553,
          0.7936177850,
          -0.0040720468,
          1.9779984951,
          -2.4285922050,
          0.4505937099,
          0.0259040371,
          0.7827717662,
          -0.8086757660);
  private static final Basis CONES_TO_RGB = RGB_TO_CONES.inverse();
  private static final Basis LAB_TO_CONES = CONES_TO_LAB.inverse();

  /** An opaque colour. */
  public Oklaba(float lightness, float a, float b) {
    this(lightness, a, b, 1);
  }

  @Override
  public Oklaba toOklaba() {
    return this;
  }

  @Override
  public Oklaba inSameSpace(Color other) {
    return other.toOklaba();
  }

  @Override
  public Oklaba withAlpha(float alpha) {
    return new Oklaba(lightness, a, b, alpha);
  }

  @Override
  public Oklaba mix(Color other, float factor) {
    Oklaba end = other.toOklaba();
    return new Oklaba(
        Channels.mix(lightness, end.lightness, factor),
        Channels.mix(a, end.a, factor),
        Channels.mix(b, end.b, factor),
        Channels.mix(alpha, end.alpha, factor));
  }

  @Override
  public float luminance() {
    return lightness;
  }

  @Override
  public Oklaba withLuminance(float luminance) {
    return new Oklaba(luminance, a, b, alpha);
  }

  @Override
  public float distanceSquared(Color other) {
    Oklaba end = other.toOklaba();
    return Channels.lengthSquared(lightness - end.lightness, a - end.a, b - end.b);
  }

  @Override
  public LinearRgba toLinear() {
    double l = cube(LAB_TO_CONES.row0(lightness, a, b));
    double m = cube(LAB_TO_CONES.row1(lightness, a, b));
    double s = cube(LAB_TO_CONES.row2(lightness, a, b));
    return new LinearRgba(
        (float) CONES_TO_RGB.row0(l, m, s),
        (float) CONES_TO_RGB.row1(l, m, s),
        (float) CONES_TO_RGB.row2(l, m, s),
        alpha);
  }

  @Override
  public Oklcha toOklcha() {
    return new Oklcha(lightness, Channels.chroma(a, b), Channels.hue(a, b), alpha);
  }

  static Oklaba of(LinearRgba rgb) {
    double l = StrictMath.cbrt(RGB_TO_CONES.row0(rgb.red(), rgb.green(), rgb.blue()));
    double m = StrictMath.cbrt(RGB_TO_CONES.row1(rgb.red(), rgb.green(), rgb.blue()));
    double s = StrictMath.cbrt(RGB_TO_CONES.row2(rgb.red(), rgb.green(), rgb.blue()));
    return new Oklaba(
        (float) CONES_TO_LAB.row0(l, m, s),
        (float) CONES_TO_LAB.row1(l, m, s),
        (float) CONES_TO_LAB.row2(l, m, s),
        rgb.alpha());
  }

  private static double cube(double root) {
    return root * root * root;
  }
}
