package dev.covey.color;

import dev.covey.annotation.Reflect;

/** sRGB as a hue in degrees, with shares of white and black from 0 to 1. */
@Reflect(aliases = "bevy_color::hwba::Hwba")
public record Hwba(float hue, float whiteness, float blackness, float alpha) implements Color {

  /** An opaque colour. */
  public Hwba(float hue, float whiteness, float blackness) {
    this(hue, whiteness, blackness, 1);
  }

  @Override
  public Hwba toHwba() {
    return this;
  }

  @Override
  public Hwba inSameSpace(Color other) {
    return other.toHwba();
  }

  @Override
  public Hwba withAlpha(float alpha) {
    return new Hwba(hue, whiteness, blackness, alpha);
  }

  @Override
  public Hwba mix(Color other, float factor) {
    Hwba end = other.toHwba();
    return new Hwba(
        Channels.mixHue(hue, end.hue, factor),
        Channels.mix(whiteness, end.whiteness, factor),
        Channels.mix(blackness, end.blackness, factor),
        Channels.mix(alpha, end.alpha, factor));
  }

  @Override
  public Hwba withHue(float degrees) {
    return new Hwba(Channels.wrapHue(degrees), whiteness, blackness, alpha);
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
    float total = whiteness + blackness;
    if (total >= 1) {
      return new Hsva(hue, 0, whiteness / total, alpha);
    }
    float value = 1 - blackness;
    return new Hsva(hue, value == 0 ? 0 : 1 - whiteness / value, value, alpha);
  }
}
