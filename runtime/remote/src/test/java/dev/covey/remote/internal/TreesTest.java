package dev.covey.remote.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TreesTest {
  @Test
  void halfASurrogatePairIsEscapedAndAWholeOneIsNot() {
    assertThat(Trees.print(List.of("a\ud83d", "😀\udc00b")))
        .isEqualTo("[\"a\\ud83d\",\"😀\\udc00b\"]");
  }
}
