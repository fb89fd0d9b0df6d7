package dev.covey.tests.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The short forms of a resource are checked as {@code Res} and {@code ResMut} are. */
class ResourceErrorsTest {
  private static final String TYPES =
      "@Resource record Score(int points) {} @Resource static class Bag<T> { int size; }"
          + " @Component record Pos(int x) {} @SystemParam record Board(Bag<String> bag) {}";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COVEY001 | Keep only `b`       | @GameSystem static void a(Score a, ResMut<Score> b) {}
          COVEY001 | Keep only `b`       | @GameSystem static void a(Board a, ResMut<Bag<String>> b) {}
          COVEY001 | reaches everything  | @GameSystem static void a(Score a, World b) {}
          COVEY001 | Keep only `b`       | @GameSystem static void a(Score a, ScoreMut b) {}
          COVEY007 | by itself           | @GameSystem static void a(Optional<Score> a) {}
          COVEY007 | by itself           | @GameSystem static void a(Optional<ScoreMut> a) {}
          COVEY    | would all change    | @GameSystem(parallel = true) static void a(Pos p, ScoreMut s) {}
          COVEY    | is taken by         | @Resource(view = "Pos") record Other(int x) {}
          COVEY    | Java identifier     | @Resource(view = "a b") record Other(int x) {}
          COVEY    | is no Java record   | @Resource(view = "Other") enum Other { A }
          COVEY035 | reading only        | @GameSystem static void a(Bag<String> bag) { bag.size++; }
          COVEY035 | reading only        | @GameSystem static void a(Board b) { b.bag().size = 1; }
          COVEY011 | type argument open  | @GameSystem static void a(Bag<?> bag) {}
          COVEY011 | ResMut<Bag<String>> | @GameSystem static void a(Mut<Bag<String>> bag) {}
          """)
  void aMistakeIsReported(String code, String words, String system) {
    assertThat(Program.of(TYPES + system).errors())
        .singleElement()
        .asString()
        .contains(code, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          is no Java record | @GameSystem static void a(BagMut bag) {}
          another stem      | class In { @Resource record Score() {} } @GameSystem static void a(ScoreMut s) {}
          """)
  void aViewThatWasNotWrittenIsExplained(String words, String system) {
    assertThat(Program.of(TYPES + system).errors()).anyMatch(error -> error.contains(words));
  }
}
