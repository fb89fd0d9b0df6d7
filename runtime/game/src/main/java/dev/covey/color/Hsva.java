package dev.covey.color;

import dev.covey.annotation.Reflect;

/** sRGB as a hue in degrees, with saturation and value from 0 to 1. */
@Reflect(aliases = "bevy_color::hsva::Hsva")
public record Hsva(float hue, float saturation, float value, float alpha) implements Color {

  /** An opaque colour. */
  public Hsva(float hue, float saturation, float value) {
    this(hue, saturation, value, 1);
  }

  @Override
  public Hsva toHsva() {
    return this;
  }

  @Override
  public Hsva inSameSpace(Color other) {
    return other.toHsva();
  }

  @Override
  public Hsva withAlpha(float alpha) {
    return new Hsva(hue, saturation, value, alpha);
  }

  @Override
  public Hsva mix(Color other, float factor) {
    Hsva end = other.toHsva();
    return new Hsva(
        Channels.mixHue(hue, end.hue, factor),
        Channels.mix(saturation, end.saturation, factor),
        Channels.mix(value, end.value, factor),
        Channels.mix(alpha, end.alpha, factor));
  }

  @Override
  public Hsva withHue(float degrees) {
    return new Hsva(Channels.wrapHue(degrees), saturation, value, alpha);
  }

  @Override
  public LinearRgba toLinear() {
    return toSrgba().toLinear();
  }

  @Override
  public Srgba toSrgba() {
    return new Srgba(channel(0), channel(120), channel(240), alpha);
  }

  @Override
  public Hsla toHsla() {
    float lightness = value * (1 - saturation / 2);
    float room = Math.min(lightness, 1 - lightness);
    return new Hsla(
        hue, Math.abs(room) < Channels.GREY ? 0 : (value - lightness) / room, lightness, alpha);
  }

  @Override
  public Hwba toHwba() {
    return new Hwba(hue, (1 - saturation) * value, 1 - value, alpha);
  }

  /** A primary is full within 60 degrees of its own hue, and fades over the next 60. */
  private float channel(float primaryHue) {
    double away = Math.abs(Channels.hueTurn(hue, primaryHue));
    return (float) (value * (1 - saturation * Math.max(0, Math.min(1, away / 60 - 1))));
  }
}
