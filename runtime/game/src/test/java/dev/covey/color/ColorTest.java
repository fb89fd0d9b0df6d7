package dev.covey.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColorTest {
  @Test
  void hueMixesAlongTheShorterArc() {
    assertThat(Color.hsl(350, 1, 0.5f).mix(Color.hsl(30, 1, 0.5f), 0.5f).hue()).isEqualTo(10);
    assertThat(Color.oklch(1, 1, 0).mix(Color.oklch(1, 1, 180), 0.5f).hue()).isEqualTo(270);
    assertThat(Color.hwb(180, 0, 0).mix(Color.hwb(0, 0, 0), 0.5f).hue()).isEqualTo(90);
    assertThat(Color.hsv(10, 1, 1).rotateHue(-740).hue()).isEqualTo(350);
  }

  @Test
  void mixingHappensInTheReceiversSpace() {
    assertThat(Css.BLACK.mix(Color.WHITE, 0.5f).toHex()).isEqualTo("#808080");
    assertThat(Color.BLACK.mix(Css.WHITE, 0.5f).toHex()).isEqualTo("#BCBCBC");
    assertThat(Color.NONE.mix(Color.BLACK, 0.25f).alpha()).isEqualTo(0.25f);
  }

  @Test
  void everySpaceHasEveryOperationAndKeepsItsSpace() {
    for (UnaryOperator<Color> space : Spaces.ALL) {
      Color color = space.apply(Css.ROSY_BROWN.withAlpha(0.5f));
      assertThat(List.of(color.lighter(0.1f), color.withHue(9), color.withLuminance(0.4f)))
          .allMatch(changed -> changed.getClass() == color.getClass() && changed.alpha() == 0.5f);
      assertThat(color.withLuminance(0.4f).luminance()).isCloseTo(0.4f, within(1e-4f));
      assertThat(color.lighter(0.1f).luminance() - color.luminance())
          .isCloseTo(0.1f, within(1e-4f));
      assertThat(color.darker(0.1f).luminance() - color.luminance())
          .isCloseTo(-0.1f, within(1e-4f));
      assertThat(color.withHue(200).hue()).isCloseTo(200, within(0.01f));
      assertThat(color.withAlpha(0).isFullyTransparent()).isTrue();
      assertThat(color.withAlpha(1).isFullyOpaque()).isTrue();
      assertThat(color.distance(Css.ROSY_BROWN)).isCloseTo(0, within(1e-5f));
      assertThat(color.mix(Css.TEAL, 0)).isEqualTo(color);
      Spaces.assertClose(color.mix(Css.TEAL, 1), space.apply(Css.TEAL), 1e-4);
    }
  }

  @Test
  void luminanceScalesLinearChannels() {
    assertThat(Css.LIME.luminance()).isEqualTo(0.7152f);
    Spaces.assertClose(
        Color.linearRgb(0, 0, 1).withLuminance(0.722f), Color.linearRgb(0, 0, 10), 1e-5);
    assertThat(Color.BLACK.withLuminance(0.5f)).isEqualTo(Color.linearRgb(0.5f, 0.5f, 0.5f));
    assertThat(Color.WHITE.lighter(0.5f)).isEqualTo(Color.WHITE);
    assertThat(Color.hsl(0, 1, 0.5f).darker(2).luminance()).isZero();
    assertThat(Color.BLACK.darker(0.5f)).isEqualTo(Color.BLACK);
  }

  @Test
  void aSpaceWithoutTheOperationUsesOklch() {
    assertThat(Css.RED.hue()).isCloseTo(29.23f, within(0.01f));
    assertThat(Css.RED.toHsva().luminance()).isCloseTo(0.628f, within(0.001f));
    assertThat(Color.BLACK.toHsla().distance(Color.WHITE)).isCloseTo(1, within(1e-5f));
    assertThat(Color.oklch(0.5f, 0.1f, 359).distance(Color.oklch(0.5f, 0.1f, 1)))
        .isLessThan(0.004f);
    assertThat(Color.BLACK.distanceSquared(Color.WHITE)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "f80,#FF8800",
    "'#f808',#FF880088",
    "0a1B2c,#0A1B2C",
    "0a1b2c00,#0A1B2C00",
    "0a1b2cff,#0A1B2C"
  })
  void hexIsReadAndWritten(String text, String written) {
    assertThat(Color.hex(text).toHex()).isEqualTo(written);
  }

  @ParameterizedTest
  @CsvSource({
    "'',LENGTH,0 digits",
    "12345,LENGTH,5 digits",
    "12g,DIGIT,index 2",
    "+12,DIGIT,index 0",
    "'##123',DIGIT,index 1",
    "１２３,DIGIT,index 0"
  })
  void badHexSaysWhatIsWrong(String text, HexColorException.Reason reason, String detail) {
    assertThatThrownBy(() -> Color.hex(text))
        .hasMessageContaining(detail)
        .isInstanceOfSatisfying(
            HexColorException.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  @Test
  void bytesAreClampedAndRounded() {
    assertThat(Color.srgba(-1, 0.5f, 7, Float.NaN).toBytes()).containsExactly(0, 128, 255, 0);
    assertThat(Srgba.fromBytes(new byte[] {-1, 99, 71}))
        .isEqualTo(Css.TOMATO)
        .isEqualTo(Color.srgbBytes(255, 99, 71));
    assertThat(LinearRgba.fromBytes(new byte[] {1, 2, 3, 4}).toPacked()).isEqualTo(0x01020304);
    assertThatThrownBy(() -> Color.srgbBytes(0, 256, 0)).hasMessageContaining("green byte is 256");
    assertThatThrownBy(() -> Srgba.fromBytes(new byte[2])).hasMessageContaining("has 2");
  }

  @Test
  void thePaletteIsFoundByName() {
    assertThat(Css.all()).hasSize(148);
    assertThat(Css.named("RebeccaPurple")).contains(Color.hex("639"));
    assertThat(Css.named("plaid")).isEmpty();
  }

  @Test
  void recordsDoNotInitialiseTheInterfaceWhoseConstantsNeedThem() {
    assertThat(Color.class.getDeclaredMethods()).noneMatch(method -> method.isDefault());
  }
}
