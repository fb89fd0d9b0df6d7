package dev.covey.color;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectVariant;

/** Gamma-encoded sRGB, as in hex codes and colour pickers. Channels run from 0 to 1. */
@Reflect(aliases = "bevy_color::srgba::Srgba")
@ReflectVariant(aliases = "Rgba")
public record Srgba(float red, float green, float blue, float alpha) implements Color {

  /** An opaque colour. */
  public Srgba(float red, float green, float blue) {
    this(red, green, blue, 1);
  }

  @Override
  public Srgba toSrgba() {
    return this;
  }

  @Override
  public Srgba inSameSpace(Color other) {
    return other.toSrgba();
  }

  @Override
  public Srgba withAlpha(float alpha) {
    return new Srgba(red, green, blue, alpha);
  }

  @Override
  public Srgba mix(Color other, float factor) {
    Srgba end = other.toSrgba();
    return new Srgba(
        Channels.mix(red, end.red, factor),
        Channels.mix(green, end.green, factor),
        Channels.mix(blue, end.blue, factor),
        Channels.mix(alpha, end.alpha, factor));
  }

  @Override
  public float distanceSquared(Color other) {
    Srgba end = other.toSrgba();
    return Channels.lengthSquared(red - end.red, green - end.green, blue - end.blue);
  }

  @Override
  public LinearRgba toLinear() {
    return new LinearRgba(decode(red), decode(green), decode(blue), alpha);
  }

  @Override
  public Hsva toHsva() {
    float max = Math.max(red, Math.max(green, blue));
    float range = max - Math.min(red, Math.min(green, blue));
    return new Hsva(hexagonHue(max, range), max == 0 ? 0 : range / max, max, alpha);
  }

  @Override
  public float luminance() {
    return toLinear().luminance();
  }

  @Override
  public Srgba withLuminance(float luminance) {
    return toLinear().withLuminance(luminance).toSrgba();
  }

  @Override
  public Srgba lighter(float amount) {
    return toLinear().lighter(amount).toSrgba();
  }

  /** Red, green, blue and alpha as bytes, each clamped and rounded. */
  public byte[] toBytes() {
    return Bytes.unpack(toPacked());
  }

  /** The bytes as {@code 0xRRGGBBAA}. */
  public int toPacked() {
    return Bytes.pack(red, green, blue, alpha);
  }

  /** The colour whose bytes are {@code 0xRRGGBBAA}. */
  public static Srgba fromPacked(int rgba) {
    return new Srgba(
        Bytes.channel(rgba, 0),
        Bytes.channel(rgba, 1),
        Bytes.channel(rgba, 2),
        Bytes.channel(rgba, 3));
  }

  /** The colour of three bytes, or of four with alpha last. */
  public static Srgba fromBytes(byte[] bytes) {
    return fromPacked(Bytes.pack(bytes));
  }

  static Srgba of(LinearRgba linear) {
    return new Srgba(
        encode(linear.red()), encode(linear.green()), encode(linear.blue()), linear.alpha());
  }

  private float hexagonHue(float max, float range) {
    if (range < Channels.GREY) {
      return 0;
    }
    if (max == red) {
      return Channels.wrapHue(60.0 * (green - blue) / range);
    }
    return Channels.wrapHue(
        max == green ? 120 + 60.0 * (blue - red) / range : 240 + 60.0 * (red - green) / range);
  }

  private static float decode(float encoded) {
    if (encoded <= 0) {
      return encoded;
    }
    return (float)
        (encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4));
  }

  private static float encode(float linear) {
    if (linear <= 0) {
      return linear;
    }
    return (float)
        (linear <= 0.0031308 ? linear * 12.92 : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055);
  }
}
