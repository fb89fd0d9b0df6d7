package dev.covey.color;

import dev.covey.annotation.Reflect;

/** {@link Laba} in polar form, with the hue in degrees. */
@Reflect(aliases = "bevy_color::lcha::Lcha")
public record Lcha(float lightness, float chroma, float hue, float alpha) implements Color {

  /** An opaque colour. */
  public Lcha(float lightness, float chroma, float hue) {
    this(lightness, chroma, hue, 1);
  }

  @Override
  public Lcha toLcha() {
    return this;
  }

  @Override
  public Lcha inSameSpace(Color other) {
    return other.toLcha();
  }

  @Override
  public Lcha withAlpha(float alpha) {
    return new Lcha(lightness, chroma, hue, alpha);
  }

  @Override
  public Lcha mix(Color other, float factor) {
    Lcha end = other.toLcha();
    return new Lcha(
        Channels.mix(lightness, end.lightness, factor),
        Channels.mix(chroma, end.chroma, factor),
        Channels.mixHue(hue, end.hue, factor),
        Channels.mix(alpha, end.alpha, factor));
  }

  @Override
  public float luminance() {
    return lightness;
  }

  @Override
  public Lcha withLuminance(float luminance) {
    return new Lcha(luminance, chroma, hue, alpha);
  }

  @Override
  public Lcha withHue(float degrees) {
    return new Lcha(lightness, chroma, Channels.wrapHue(degrees), alpha);
  }

  @Override
  public LinearRgba toLinear() {
    return toLaba().toLinear();
  }

  @Override
  public Laba toLaba() {
    double angle = Math.toRadians(hue);
    return new Laba(
        lightness,
        (float) (chroma * StrictMath.cos(angle)),
        (float) (chroma * StrictMath.sin(angle)),
        alpha);
  }

  @Override
  public Xyza toXyza() {
    return toLaba().toXyza();
  }
}
