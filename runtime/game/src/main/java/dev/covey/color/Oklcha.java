package dev.covey.color;

import dev.covey.annotation.Reflect;

/** {@link Oklaba} in polar form, with the hue in degrees. */
@Reflect(aliases = "bevy_color::oklcha::Oklcha")
public record Oklcha(float lightness, float chroma, float hue, float alpha) implements Color {

  /** An opaque colour. */
  public Oklcha(float lightness, float chroma, float hue) {
    this(lightness, chroma, hue, 1);
  }

  @Override
  public Oklcha toOklcha() {
    return this;
  }

  @Override
  public Oklcha inSameSpace(Color other) {
    return other.toOklcha();
  }

  @Override
  public Oklcha withAlpha(float alpha) {
    return new Oklcha(lightness, chroma, hue, alpha);
  }

  @Override
  public Oklcha mix(Color other, float factor) {
    Oklcha end = other.toOklcha();
    return new Oklcha(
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
  public Oklcha withLuminance(float luminance) {
    return new Oklcha(luminance, chroma, hue, alpha);
  }

  @Override
  public Oklcha withHue(float degrees) {
    return new Oklcha(lightness, chroma, Channels.wrapHue(degrees), alpha);
  }

  @Override
  public LinearRgba toLinear() {
    return toOklaba().toLinear();
  }

  @Override
  public Oklaba toOklaba() {
    double angle = Math.toRadians(hue);
    return new Oklaba(
        lightness,
        (float) (chroma * StrictMath.cos(angle)),
        (float) (chroma * StrictMath.sin(angle)),
        alpha);
  }
}
