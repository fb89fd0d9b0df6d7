package dev.covey.serial.internal.token;

import dev.covey.reflect.Primitive;
import dev.covey.reflect.spi.Bits;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.value.Numbers;

/** Turns the current token into the bits of a primitive, without moving on. */
final class PrimitiveParser {
  private final TokenReader in;
  private final ReadPosition position;

  PrimitiveParser(TokenReader in, ReadPosition position) {
    this.in = in;
    this.position = position;
  }

  long bits(Primitive primitive, boolean unsigned) {
    return switch (primitive) {
      case FLOAT, DOUBLE -> fraction(primitive);
      case BOOLEAN -> bool();
      case CHAR -> character();
      case BYTE, SHORT, INT, LONG -> whole(primitive, unsigned);
    };
  }

  private long fraction(Primitive primitive) {
    boolean single = primitive == Primitive.FLOAT;
    if (in.token == Token.NONE && in.nullIsNaN) {
      return single ? Bits.ofFloat(Float.NaN) : Bits.ofDouble(Double.NaN);
    }
    try {
      if (in.token == Token.FLOAT
          || in.token == Token.INTEGER
          || atKey()
          || (in.token == Token.STRING && TokenText.isNotFinite(in.text()))) {
        double value = single ? in.floatValue() : in.doubleValue();
        if (Double.isInfinite(value) && !TokenText.isNotFinite(in.text())) {
          throw outOfRange(primitive, false);
        }
        return single ? Bits.ofFloat((float) value) : Bits.ofDouble(value);
      }
    } catch (NumberFormatException e) {
      throw position.expected("a number");
    }
    throw position.expected("a number");
  }

  private long whole(Primitive primitive, boolean unsigned) {
    if (in.token != Token.INTEGER && !atKey()) {
      throw position.expected("a whole number");
    }
    try {
      long value =
          unsigned && primitive == Primitive.LONG
              ? Long.parseUnsignedLong(in.text())
              : in.longValue();
      long narrowed = Numbers.narrowed(primitive, value);
      if (value != (unsigned ? value & Numbers.mask(primitive) : narrowed)) {
        throw outOfRange(primitive, unsigned);
      }
      return narrowed;
    } catch (NumberFormatException e) {
      throw in.text().matches("-?[0-9]+")
          ? outOfRange(primitive, unsigned)
          : position.expected("a whole number");
    }
  }

  private long bool() {
    if ((in.token != Token.BOOLEAN && !atKey())
        || !(in.text().equals("true") || in.text().equals("false"))) {
      throw position.expected("true or false");
    }
    return in.text().equals("true") ? 1 : 0;
  }

  private long character() {
    if ((in.token != Token.CHARACTER && in.token != Token.STRING && in.token != Token.FIELD)
        || in.text().length() != 1) {
      throw position.expected("one character that fits a Java char");
    }
    return in.text().charAt(0);
  }

  /** JSON has only strings for keys. */
  private boolean atKey() {
    return in.token == Token.FIELD;
  }

  private Problem outOfRange(Primitive primitive, boolean unsigned) {
    return position.problem(
        Problem.quote(in.text()) + " does not fit the type " + Numbers.nameOf(primitive, unsigned),
        null);
  }
}
