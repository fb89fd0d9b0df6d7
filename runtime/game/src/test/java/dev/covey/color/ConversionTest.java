package dev.covey.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ConversionTest {
  private static final Set<Integer> HUE_COLUMNS = Set.of(6, 9, 12, 20, 26);

  @ParameterizedTest(name = "{0}")
  @MethodSource("reference")
  void everyPairOfSpacesAgreesWithColorJs(String name, float[] row) {
    for (int from = 0; from < 10; from++) {
      Color source =
          Spaces.of(
              from, orZero(row[3 * from]), row[3 * from + 1], orZero(row[3 * from + 2]), 0.25f);
      for (int to = 0; to < 10; to++) {
        double[] actual = Spaces.channels(Spaces.ALL.get(to).apply(source));
        assertThat(actual[3]).isEqualTo(0.25);
        for (int channel = 0; channel < 3; channel++) {
          int column = 3 * to + channel;
          // White has no HSL saturation: the least error in a channel gives any value.
          if (Float.isNaN(row[column]) || (name.equals("white") && column == 7 && from > 4)) {
            continue;
          }
          boolean hue = HUE_COLUMNS.contains(column);
          double error = actual[channel] - row[column];
          assertThat(hue ? Math.IEEEremainder(error, 360) : error)
              .as("channel %d in space %d of %s", channel, to, source)
              .isCloseTo(0, within(hue ? 0.1 : from < 5 && to < 5 ? 2e-5 : from < 5 ? 2e-4 : 2e-3));
        }
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("reference")
  void namesAndHexCodesAgreeWithColorJs(String name, float[] row) {
    Spaces.assertClose(
        Css.named(name).orElseGet(() -> Color.hex(name)), Color.srgb(row[0], row[1], row[2]), 1e-6);
  }

  @Test
  void bytesSurviveAnyTwoSpaces() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      int packed = random.nextInt();
      for (UnaryOperator<Color> first : Spaces.ALL) {
        Color there = first.apply(Srgba.fromPacked(packed));
        assertThat(first.apply(there)).isSameAs(there);
        for (UnaryOperator<Color> second : Spaces.ALL) {
          assertThat(second.apply(there).toSrgba().toPacked()).isEqualTo(packed);
        }
      }
    }
  }

  @Test
  void nothingIsClamped() {
    assertThat(Color.srgb(-0.5f, 0, 1).toLinear()).isEqualTo(Color.linearRgb(-0.5f, 0, 1));
    LinearRgba glow = Color.linearRgb(4, 2, -0.1f);
    for (UnaryOperator<Color> space : Spaces.ALL) {
      Spaces.assertClose(space.apply(glow).toLinear(), glow, 1e-4);
    }
  }

  @Test
  void whiteIsNeutral() {
    Spaces.assertClose(Color.WHITE.toXyza(), Color.xyz(0.95047f, 1, 1.08883f), 1e-6);
    Spaces.assertClose(Color.WHITE.toLcha(), Color.lch(1, 0, 0), 1e-6);
    Spaces.assertClose(Color.WHITE.toOklcha(), Color.oklch(1, 0, 0), 1e-6);
    Spaces.assertClose(Color.WHITE.toOklaba().toHsla(), Color.hsl(0, 0, 1), 1e-6);
    Spaces.assertClose(Color.hwb(90, 0.9f, 0.3f).toSrgba(), Color.srgb(0.75f, 0.75f, 0.75f), 1e-6);
  }

  static List<Arguments> reference() throws IOException {
    List<Arguments> rows = new ArrayList<>();
    try (InputStream in = ConversionTest.class.getResourceAsStream("reference.csv")) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        if (line.startsWith("#")) {
          continue;
        }
        String[] cells = line.split(",", -1);
        float[] row = new float[30];
        for (int i = 0; i < row.length; i++) {
          row[i] = Float.parseFloat(cells[i + 1]);
        }
        rows.add(Arguments.of(cells[0].replace("'", ""), row));
      }
    }
    return rows;
  }

  private static float orZero(float hue) {
    return Float.isNaN(hue) ? 0 : hue;
  }
}
