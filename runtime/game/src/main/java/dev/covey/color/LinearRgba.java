package dev.covey.color;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectVariant;

/**
 * Linear sRGB, in which light adds up and shaders work. Channels above 1 are brighter than white.
 */
@Reflect(aliases = "bevy_color::linear_rgba::LinearRgba")
@ReflectVariant(aliases = "RgbaLinear")
public record LinearRgba(float red, float green, float blue, float alpha) implements Color {

  /** An opaque colour. */
  public LinearRgba(float red, float green, float blue) {
    this(red, green, blue, 1);
  }

  @Override
  public LinearRgba toLinear() {
    return this;
  }

  @Override
  public LinearRgba inSameSpace(Color other) {
    return other.toLinear();
  }

  @Override
  public LinearRgba withAlpha(float alpha) {
    return new LinearRgba(red, green, blue, alpha);
  }

  @Override
  public LinearRgba mix(Color other, float factor) {
    LinearRgba end = other.toLinear();
    return new LinearRgba(
        Channels.mix(red, end.red, factor),
        Channels.mix(green, end.green, factor),
        Channels.mix(blue, end.blue, factor),
        Channels.mix(alpha, end.alpha, factor));
  }

  @Override
  public float distanceSquared(Color other) {
    LinearRgba end = other.toLinear();
    return Channels.lengthSquared(red - end.red, green - end.green, blue - end.blue);
  }

  @Override
  public float luminance() {
    return (float) (0.2126 * red + 0.7152 * green + 0.0722 * blue);
  }

  /** Scales the channels, without clamping. Black has nothing to scale, and becomes grey. */
  @Override
  public LinearRgba withLuminance(float luminance) {
    float scale = luminance / luminance();
    return Float.isFinite(scale)
        ? new LinearRgba(red * scale, green * scale, blue * scale, alpha)
        : new LinearRgba(luminance, luminance, luminance, alpha);
  }

  /** Mixes with white or black, since scaling cannot lighten a channel that is already full. */
  @Override
  public LinearRgba lighter(float amount) {
    float from = luminance();
    float to = Channels.shift(from, amount);
    if (to == from) {
      return this;
    }
    float end = to > from ? 1 : 0;
    return mix(new LinearRgba(end, end, end, alpha), (to - from) / (end - from));
  }

  /** Red, green, blue and alpha as bytes, each clamped and rounded, with no gamma encoding. */
  public byte[] toBytes() {
    return Bytes.unpack(toPacked());
  }

  /** The bytes as {@code 0xRRGGBBAA}. */
  public int toPacked() {
    return Bytes.pack(red, green, blue, alpha);
  }

  /** The colour whose linear bytes are {@code 0xRRGGBBAA}. */
  public static LinearRgba fromPacked(int rgba) {
    return new LinearRgba(
        Bytes.channel(rgba, 0),
        Bytes.channel(rgba, 1),
        Bytes.channel(rgba, 2),
        Bytes.channel(rgba, 3));
  }

  /** The colour of three linear bytes, or of four with alpha last. */
  public static LinearRgba fromBytes(byte[] bytes) {
    return fromPacked(Bytes.pack(bytes));
  }
}
