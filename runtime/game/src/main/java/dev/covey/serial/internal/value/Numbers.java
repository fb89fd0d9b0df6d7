package dev.covey.serial.internal.value;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.spi.Bits;
import dev.covey.serial.internal.door.data.Token;

/** The text of primitives. It is the same on every JDK, which {@code Float.toString} is not. */
public final class Numbers {
  private Numbers() {}

  public static Token tokenOf(Primitive primitive) {
    return switch (primitive) {
      case BOOLEAN -> Token.BOOLEAN;
      case CHAR -> Token.CHARACTER;
      case FLOAT, DOUBLE -> Token.FLOAT;
      case BYTE, SHORT, INT, LONG -> Token.INTEGER;
    };
  }

  public static String text(Primitive primitive, boolean unsigned, long bits) {
    return switch (primitive) {
      case BOOLEAN -> Boolean.toString(bits != 0);
      case CHAR -> String.valueOf((char) bits);
      case FLOAT -> NumberOutput.toString(Bits.toFloat(bits), true).replace("Infinity", "inf");
      case DOUBLE -> NumberOutput.toString(Bits.toDouble(bits), true).replace("Infinity", "inf");
      case BYTE, SHORT, INT, LONG ->
          unsigned ? Long.toUnsignedString(bits & mask(primitive)) : Long.toString(bits);
    };
  }

  public static int bytesOf(Primitive primitive) {
    return switch (primitive) {
      case BOOLEAN, BYTE -> 1;
      case SHORT, CHAR -> 2;
      case INT, FLOAT -> 4;
      case LONG, DOUBLE -> 8;
    };
  }

  public static long mask(Primitive primitive) {
    return -1L >>> (64 - 8 * bytesOf(primitive));
  }

  /** The value that the primitive has once it is given the low bits of {@code bits}. */
  public static long narrowed(Primitive primitive, long bits) {
    int spare = 64 - 8 * bytesOf(primitive);
    return bits << spare >> spare;
  }

  public static String nameOf(Primitive primitive, boolean unsigned) {
    return (unsigned ? "unsigned " : "") + primitive.type();
  }
}
