package dev.covey.color;

import dev.covey.annotation.Reflect;

/** sRGB as a hue in degrees, with saturation and lightness from 0 to 1. */
@Reflect(aliases = "bevy_color::hsla::Hsla")
public record Hsla(float hue, float saturation, float lightness, float alpha) implements Color {

  /** An opaque colour. */
  public Hsla(float hue, float saturation, float lightness) {
    this(hue, saturation, lightness, 1);
  }

  @Override
  public Hsla toHsla() {
    return this;
  }

  @Override
  public Hsla inSameSpace(Color other) {
    return other.toHsla();
  }

  @Override
  public Hsla withAlpha(float alpha) {
    return new Hsla(hue, saturation, lightness, alpha);
  }

  @Override
  public Hsla mix(Color other, float factor) {
    Hsla end = other.toHsla();
    return new Hsla(
        Channels.mixHue(hue, end.hue, factor),
        Channels.mix(saturation, end.saturation, factor),
        Channels.mix(lightness, end.lightness, factor),
        Channels.mix(alpha, end.alpha, factor));
  }

  @Override
  public float luminance() {
    return lightness;
  }

  @Override
  public Hsla withLuminance(float luminance) {
    return new Hsla(hue, saturation, luminance, alpha);
  }

  @Override
  public Hsla withHue(float degrees) {
    return new Hsla(Channels.wrapHue(degrees), saturation, lightness, alpha);
  }

  @Override
  public LinearRgba toLinear() {
    return toSrgba().toLinear();
  }

  @Override
  public Srgba toSrgba() {
    return toHsva().toSrgba();
  }

  @Override
  public Hsva toHsva() {
    float value = lightness + saturation * Math.min(lightness, 1 - lightness);
    return new Hsva(hue, value == 0 ? 0 : 2 * (1 - lightness / value), value, alpha);
  }
}
