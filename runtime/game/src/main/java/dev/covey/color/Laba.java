package dev.covey.color;

import dev.covey.annotation.Reflect;

/**
 * CIELAB with a D65 white. Each channel is a hundredth of its usual value, so white has lightness
 * 1.
 */
@Reflect(aliases = "bevy_color::laba::Laba")
public record Laba(float lightness, float a, float b, float alpha) implements Color {
  private static final double WHITE_X = 0.95047;
  private static final double WHITE_Z = 1.08883;
  private static final double EPSILON = 216.0 / 24389;
  private static final double KAPPA = 24389.0 / 27;

  /** An opaque colour. */
  public Laba(float lightness, float a, float b) {
    this(lightness, a, b, 1);
  }

  @Override
  public Laba toLaba() {
    return this;
  }

  @Override
  public Laba inSameSpace(Color other) {
    return other.toLaba();
  }

  @Override
  public Laba withAlpha(float alpha) {
    return new Laba(lightness, a, b, alpha);
  }

  @Override
  public Laba mix(Color other, float factor) {
    Laba end = other.toLaba();
    return new Laba(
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
  public Laba withLuminance(float luminance) {
    return new Laba(luminance, a, b, alpha);
  }

  @Override
  public LinearRgba toLinear() {
    return toXyza().toLinear();
  }

  @Override
  public Lcha toLcha() {
    return new Lcha(lightness, Channels.chroma(a, b), Channels.hue(a, b), alpha);
  }

  @Override
  public Xyza toXyza() {
    double fy = (lightness + 0.16) / 1.16;
    return new Xyza(
        (float) (WHITE_X * expand(fy + a / 5.0)),
        (float) expand(fy),
        (float) (WHITE_Z * expand(fy - b / 2.0)),
        alpha);
  }

  static Laba of(Xyza xyz) {
    double fx = compress(xyz.x() / WHITE_X);
    double fy = compress(xyz.y());
    double fz = compress(xyz.z() / WHITE_Z);
    return new Laba(
        (float) (1.16 * fy - 0.16), (float) (5 * (fx - fy)), (float) (2 * (fy - fz)), xyz.alpha());
  }

  private static double compress(double ratio) {
    return ratio > EPSILON ? StrictMath.cbrt(ratio) : (KAPPA * ratio + 16) / 116;
  }

  private static double expand(double root) {
    double cube = root * root * root;
    return cube > EPSILON ? cube : (116 * root - 16) / KAPPA;
  }
}
