package dev.covey.reflect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.covey.reflect.PathException.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathParsingTest {
  @Test
  void readsEveryKindOfStep() {
    assertThat(ParsedPath.parse("bar#0.1[2].0").steps())
        .containsExactly(
            new PathStep.Field("bar"),
            new PathStep.FieldIndex(0),
            new PathStep.TupleIndex(1),
            new PathStep.ListIndex(2),
            new PathStep.TupleIndex(0));
    assertThat(ParsedPath.parse(".a.b"))
        .isEqualTo(ParsedPath.parse("a.b"))
        .hasSameHashCodeAs(ParsedPath.parse("a.b"));
    assertThat(ParsedPath.parse("").steps()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "a.,MISSING_NAME,2",
    "a[,MISSING_NAME,2",
    "x..y,SYMBOL_FOR_NAME,2",
    "a[],SYMBOL_FOR_NAME,2",
    "y[bad],BAD_INDEX,2",
    "a#-1,BAD_INDEX,2",
    "a.2147483648,BAD_INDEX,2",
    "ab[0,UNCLOSED_BRACKET,3",
    "a[0.b,WRONGLY_CLOSED_BRACKET,2",
    "a.b],UNOPENED_BRACKET,4"
  })
  void tellsErrorsApart(String text, Reason reason, int offset) {
    PathException e = assertThrows(PathException.class, () -> ParsedPath.parse(text));
    assertThat(List.of(e.reason(), e.offset(), e.path())).isEqualTo(List.of(reason, offset, text));
    assertThat(reason.isParseError()).isTrue();
  }

  @Test
  void refusesWhatIsTooLongOrCannotBeSpelled() {
    String longest = "a".repeat(ParsedPath.MAX_LENGTH);
    assertThat(ParsedPath.parse(longest).steps()).hasSize(1);
    assertThat(assertThrows(PathException.class, () -> ParsedPath.parse(longest + "a")).reason())
        .isEqualTo(Reason.TOO_LONG);
    for (String name : List.of("", "12", "a.b")) {
      assertThatIllegalArgumentException().isThrownBy(() -> new PathStep.Field(name));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> new PathStep.ListIndex(-1));
  }

  @Test
  void printedStepsParseBack() {
    Random random = new Random(7);
    for (int run = 0; run < 2000; run++) {
      List<PathStep> steps = new ArrayList<>();
      for (int i = random.nextInt(8); i > 0; i--) {
        int index = random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31);
        steps.add(
            switch (random.nextInt(4)) {
              case 0 -> new PathStep.Field(text(random, "a1_é ") + "z" + text(random, "b2$"));
              case 1 -> new PathStep.FieldIndex(index);
              case 2 -> new PathStep.TupleIndex(index);
              default -> new PathStep.ListIndex(index);
            });
      }
      assertThat(ParsedPath.parse(ParsedPath.of(steps).toString()).steps()).isEqualTo(steps);
    }
  }

  @Test
  void anyTextParsesOrIsRefusedAtAnOffsetInIt() {
    Random random = new Random(8);
    for (int run = 0; run < 2000; run++) {
      String text = text(random, ".#[]a01-");
      try {
        ParsedPath path = ParsedPath.parse(text);
        assertThat(ParsedPath.of(path.steps())).isEqualTo(path);
      } catch (PathException e) {
        assertThat(e.offset()).isBetween(1, text.length());
      }
    }
  }

  private static String text(Random random, String alphabet) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(8), 0, alphabet.length())
        .forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }
}
