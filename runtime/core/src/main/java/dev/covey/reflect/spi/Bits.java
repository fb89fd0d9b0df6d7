package dev.covey.reflect.spi;

import dev.covey.reflect.Primitive;

/** Carries any primitive in a {@code long}, exactly. */
public final class Bits {
  private Bits() {}

  /** The bits of this {@code boolean}. */
  public static long ofBoolean(boolean value) {
    return value ? 1 : 0;
  }

  /** The {@code boolean} with these bits. */
  public static boolean toBoolean(long bits) {
    return bits != 0;
  }

  /** The bits of this {@code byte}. */
  public static long ofByte(byte value) {
    return value;
  }

  /** The {@code byte} with these bits. */
  public static byte toByte(long bits) {
    return (byte) bits;
  }

  /** The bits of this {@code short}. */
  public static long ofShort(short value) {
    return value;
  }

  /** The {@code short} with these bits. */
  public static short toShort(long bits) {
    return (short) bits;
  }

  /** The bits of this {@code char}. */
  public static long ofChar(char value) {
    return value;
  }

  /** The {@code char} with these bits. */
  public static char toChar(long bits) {
    return (char) bits;
  }

  /** The bits of this {@code int}. */
  public static long ofInt(int value) {
    return value;
  }

  /** The {@code int} with these bits. */
  public static int toInt(long bits) {
    return (int) bits;
  }

  /** The bits of this {@code long}. */
  public static long ofLong(long value) {
    return value;
  }

  /** The {@code long} with these bits. */
  public static long toLong(long bits) {
    return bits;
  }

  /** The bits of this {@code float}. */
  public static long ofFloat(float value) {
    return Float.floatToRawIntBits(value);
  }

  /** The {@code float} with these bits. */
  public static float toFloat(long bits) {
    return Float.intBitsToFloat((int) bits);
  }

  /** The bits of this {@code double}. */
  public static long ofDouble(double value) {
    return Double.doubleToRawLongBits(value);
  }

  /** The {@code double} with these bits. */
  public static double toDouble(long bits) {
    return Double.longBitsToDouble(bits);
  }

  /** The boxed value with these bits. */
  public static Object box(Primitive primitive, long bits) {
    return switch (primitive) {
      case BOOLEAN -> toBoolean(bits);
      case BYTE -> toByte(bits);
      case SHORT -> toShort(bits);
      case CHAR -> toChar(bits);
      case INT -> toInt(bits);
      case LONG -> toLong(bits);
      case FLOAT -> toFloat(bits);
      case DOUBLE -> toDouble(bits);
    };
  }

  /** The bits of a boxed value. */
  public static long unbox(Primitive primitive, Object box) {
    return switch (primitive) {
      case BOOLEAN -> ofBoolean((Boolean) box);
      case BYTE -> ofByte((Byte) box);
      case SHORT -> ofShort((Short) box);
      case CHAR -> ofChar((Character) box);
      case INT -> ofInt((Integer) box);
      case LONG -> ofLong((Long) box);
      case FLOAT -> ofFloat((Float) box);
      case DOUBLE -> ofDouble((Double) box);
    };
  }
}
