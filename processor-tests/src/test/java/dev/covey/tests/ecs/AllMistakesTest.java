package dev.covey.tests.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllMistakesTest {
  private static List<String> placesAndCodes(String members) {
    return Program.of(members).errors().stream()
        .map(error -> error.replaceAll("(?s)^(\\S+ (\\[\\w+]|cannot)).*", "$1"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COVEY004 | @Component private record Pos(float x) {}
          COVEY005 | @Component record Pos<T>(T x) {}
          COVEY010 | @Component @Require(Pos.class) record Pos(float x) {}
          """)
  void anInvalidComponentHidesNothingInItsSystemsAndAddsNothing(String code, String component) {
    assertThat(
            placesAndCodes(
                component
                    + """

                    @GameSystem static void clash(PosMut one, PosRef two) {}
                    static class Fine { @GameSystem static void move(PosMut pos) { pos.setX(1); } }
                    static GameSystems plugin; static Game_FineSystems fine;
                    """))
        .containsExactlyInAnyOrder("Game.java:1: [" + code + "]", "Game.java:2: [COVEY001]");
  }

  @Test
  void aMissingTypeNeitherHidesNorIsHidden() {
    assertThat(
            placesAndCodes(
                """
                @Component record Holder<T>(Missing field) {} @Resource record Score() {}
                @GameSystem static void play(Absent absent,
                    Res<Score> one, ResMut<Score> two) {}
                @GameSystem static int count(HolderRef holder) { return 0; }
                """))
        .contains("Game.java:2: [COVEY002]", "Game.java:3: [COVEY001]", "Game.java:4: [COVEY029]")
        .anyMatch(error -> error.startsWith("Game.java:1: [COVEY"))
        .doesNotContain("Game.java:4: [COVEY002]")
        .allMatch(error -> error.startsWith("Game.java"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COVEY022 | A, which requires B, which requires C | @GameSystem static void play(@Without(C.class) Query<A> all) {}
          COVEY022 | Remove @Without(C.class) | @GameSystem @Without(C.class) static void play(C c) {}
          COVEY001 | @Without(A.class) on `two` | @GameSystem static void play(CMut one, A a, Query<C> two) {}
          COVEY001 | @Without(A.class) on the method | @GameSystem static void play(CMut one, @With(A.class) Query<C> two) {}
          COVEY001 | @Without(Marker.class) on `two` | @GameSystem static void play(Query<CMut> one, Query<C> two) {}
          COVEY011 | event Boom as a message | @GameSystem static void play(MessageReader<Boom> booms) {}
          COVEY025 | message Hit as an event | @dev.covey.annotation.Observes static void play(On<Hit> hit) {}
          """)
  void theMessageSaysWhatToWrite(String code, String words, String system) {
    Program.of(
            """
            @Component @Require(B.class) record A() {} @Component @Require(C.class) record B() {}
            @Component record C(int x) {} @Event record Boom() {} @Message record Hit() {}
            """
                + system)
        .failsWith(code, 3, words);
  }
}
