package dev.covey.color;

import dev.covey.annotation.Reflect;

/** CIE 1931 XYZ with a D65 white, whose {@code y} is 1. */
@Reflect(aliases = "bevy_color::xyza::Xyza")
public record Xyza(float x, float y, float z, float alpha) implements Color {
  private static final Basis FROM_RGB =
      new Basis(
          0.4124564, 0.3575761, 0.1804375, 0.2126729, 0.7151522, 0.072175, 0.0193339, 0.119192,
          0.9503041);
  private static final Basis TO_RGB = FROM_RGB.inverse();

  /** An opaque colour. */
  public Xyza(float x, float y, float z) {
    this(x, y, z, 1);
  }

  @Override
  public Xyza toXyza() {
    return this;
  }

  @Override
  public Xyza inSameSpace(Color other) {
    return other.toXyza();
  }

  @Override
  public Xyza withAlpha(float alpha) {
    return new Xyza(x, y, z, alpha);
  }

  @Override
  public Xyza mix(Color other, float factor) {
    Xyza end = other.toXyza();
    return new Xyza(
        Channels.mix(x, end.x, factor),
        Channels.mix(y, end.y, factor),
        Channels.mix(z, end.z, factor),
        Channels.mix(alpha, end.alpha, factor));
  }

  @Override
  public float luminance() {
    return y;
  }

  @Override
  public Xyza withLuminance(float luminance) {
    return new Xyza(x, luminance, z, alpha);
  }

  @Override
  public LinearRgba toLinear() {
    return new LinearRgba(
        (float) TO_RGB.row0(x, y, z),
        (float) TO_RGB.row1(x, y, z),
        (float) TO_RGB.row2(x, y, z),
        alpha);
  }

  static Xyza of(LinearRgba rgb) {
    float r = rgb.red();
    float g = rgb.green();
    float b = rgb.blue();
    return new Xyza(
        (float) FROM_RGB.row0(r, g, b),
        (float) FROM_RGB.row1(r, g, b),
        (float) FROM_RGB.row2(r, g, b),
        rgb.alpha());
  }
}
