package dev.covey.tests.roundtrip;

import dev.covey.tests.generated.Dice;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.UUID;

/** The types that have no parts, with values from their edges. */
final class Leaves {
  private static final List<Long> WHOLE =
      List.of(0L, -1L, 127L, -128L, 1L << 15, 1L << 31, (1L << 53) + 1, 1L << 63, Long.MAX_VALUE);
  private static final List<Double> REAL =
      List.of(0.0, -0.0, 0.1, 1e21, -1e-7, 4.9e-324, 1.4e-45, (double) Float.MAX_VALUE);
  private static final List<Double> NOT_FINITE =
      List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  private static final String WORDS =
      "||a|Aa|BB|b|None|null|NaN|1| |\"|\\|'|\n|\r\n|\0|\u007f|é|世|😀|\ufeff|\u2028|//|/*|r#\"|$type";

  static final Shape INT = new Shape("int", true, draw -> (int) whole(draw.dice));
  static final Shape LONG = new Shape("long", true, draw -> whole(draw.dice));
  static final Shape FLOAT = new Shape("float", true, draw -> (float) real(draw));
  static final Shape DOUBLE = new Shape("double", true, Leaves::real);
  static final Shape STRING = new Shape("String", true, Leaves::text);
  static final Shape CHAR = new Shape("char", true, Leaves::character);
  static final Shape BOOLEAN = new Shape("boolean", true, draw -> draw.dice.oneIn(2));
  static final Shape ID =
      new Shape("UUID", true, draw -> new UUID(whole(draw.dice), whole(draw.dice)));
  static final Shape ENTITY = new Shape("Entity", draw -> draw.dice.pick(draw.entities));

  static final List<Shape> KEYS =
      List.of(INT, INT, STRING, STRING, LONG, CHAR, BOOLEAN, DOUBLE, ID);

  static final List<Shape> COMMON = List.of(INT, LONG, FLOAT, DOUBLE, STRING, BOOLEAN, ENTITY);

  static final List<Shape> RARE =
      List.of(
          CHAR,
          ID,
          new Shape("byte", draw -> (byte) whole(draw.dice)),
          new Shape("short", draw -> (short) whole(draw.dice)),
          new Shape("Float", FLOAT.maker()),
          new Shape("Duration", draw -> Duration.ofNanos(whole(draw.dice) >>> 1)),
          new Shape("Instant", draw -> Instant.ofEpochMilli(whole(draw.dice))),
          new Shape("BigInteger", draw -> BigInteger.valueOf(whole(draw.dice)).pow(3)),
          new Shape(
              "BigDecimal", draw -> BigDecimal.valueOf(whole(draw.dice), draw.dice.below(9) - 4)),
          new Shape(
              "OptionalInt",
              draw ->
                  draw.dice.oneIn(3)
                      ? OptionalInt.empty()
                      : OptionalInt.of((int) whole(draw.dice))),
          new Shape(
              "OptionalDouble",
              draw -> draw.dice.oneIn(3) ? OptionalDouble.empty() : OptionalDouble.of(real(draw))));

  private Leaves() {}

  private static long whole(Dice dice) {
    return dice.oneIn(3) ? dice.pick(WHOLE) : dice.below(200) - 50;
  }

  private static double real(Draw draw) {
    if (draw.dares(Quirk.NOT_FINITE)) {
      return draw.dice.pick(NOT_FINITE);
    }
    return draw.dice.oneIn(2) ? draw.dice.pick(REAL) : draw.dice.below(2000) / 7.0 - 100;
  }

  private static String text(Draw draw) {
    return draw.dice.pick(WORDS)
        + (draw.dice.oneIn(2) ? draw.dice.pick(WORDS) : "")
        + (draw.dares(Quirk.BROKEN_TEXT) ? "\ud83d" : "");
  }

  private static char character(Draw draw) {
    return draw.dares(Quirk.BROKEN_TEXT)
        ? '\udc00'
        : draw.dice.pick("a|Z|0|'|\"|\\|\n|\0|é|世|\uffff").charAt(0);
  }
}
