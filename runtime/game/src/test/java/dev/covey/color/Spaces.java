package dev.covey.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Treats the ten spaces alike, in the order of their variants. */
final class Spaces {
  static final List<UnaryOperator<Color>> ALL =
      List.of(
          Color::toSrgba,
          Color::toLinear,
          Color::toHsla,
          Color::toHsva,
          Color::toHwba,
          Color::toLaba,
          Color::toLcha,
          Color::toOklaba,
          Color::toOklcha,
          Color::toXyza);

  private Spaces() {}

  static Color of(int space, float a, float b, float c, float alpha) {
    return List.<Color>of(
            new Srgba(a, b, c, alpha),
            new LinearRgba(a, b, c, alpha),
            new Hsla(a, b, c, alpha),
            new Hsva(a, b, c, alpha),
            new Hwba(a, b, c, alpha),
            new Laba(a, b, c, alpha),
            new Lcha(a, b, c, alpha),
            new Oklaba(a, b, c, alpha),
            new Oklcha(a, b, c, alpha),
            new Xyza(a, b, c, alpha))
        .get(space);
  }

  /** The channels in order, from a record's text. */
  static double[] channels(Color color) {
    return Pattern.compile("=([^,\\]]+)")
        .matcher(color.toString())
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .toArray();
  }

  static void assertClose(Color actual, Color expected, double tolerance) {
    assertThat(actual).hasSameClassAs(expected);
    assertThat(channels(actual)).containsExactly(channels(expected), within(tolerance));
  }
}
