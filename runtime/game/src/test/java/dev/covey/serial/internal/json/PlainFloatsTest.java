package dev.covey.serial.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PlainFloatsTest {
  @Test
  void agreesWithTheJdk() {
    Random random = new Random(7);
    char[] text = new char[PlainFloats.LONGEST];
    int written = 0;
    for (int i = 0; i < 300_000; i++) {
      float power = Math.scalb(i % 2 == 0 ? 1f : -1f, random.nextInt(30) - 8);
      float value =
          i % 5 == 0
              ? Math.nextAfter(power, i % 3 - 1)
              : power * (1 + (i % 7 == 0 ? 0 : random.nextFloat()));
      int start = PlainFloats.write(value, text);
      if (start >= 0) {
        written++;
        assertThat(Float.parseFloat(new String(text, start, text.length - start))).isEqualTo(value);
        assertThat(PlainFloats.parse(text, start, text.length - start)).isEqualTo(value);
      }
    }
    assertThat(written).isGreaterThan(250_000);
  }

  @Test
  void leavesHardNumbersToTheLibrary() {
    for (String hard : List.of("1.5e3", "16777217.0", "0.12345678901234567")) {
      assertThat(PlainFloats.parse(hard.toCharArray(), 0, hard.length())).isNaN();
    }
  }
}
