package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each warning can be silenced where it stands, around it, and by an option. */
class SuppressionTest {
  private static final String AMBIGUITIES = "-Acovey.ambiguities=true";
  private static final String GAME =
      """
      class Game {
        static final String SHARED = "COVEY041";
        @Component static class A { @Default static final A ONE = new A(); int n; }
        @Component static class B { @SuppressWarnings(SHARED) @Default static final B ONE = new B(); int n; }
        @SuppressWarnings({"unused", "COVEY041"}) interface Around {
          @Component class C { @Default static final C ONE = new C(); int n; } }
        @SuppressWarnings("COVEY040") @Component static class D { @Default static final D ONE = new D(); int n; }
        @Reflect record E(int n) { E { n++; } }
        @Reflect record F(int n) { @SuppressWarnings("COVEY040") F { n++; } }
        @Reflect @SuppressWarnings("COVEY040") record G(int n) { G { n++; } }
        @Component record P(int n) {}
        @GameSystem static void first(PMut p) {}
        @GameSystem static void second(PMut p) {}
        @GameSystem @SuppressWarnings("COVEY034") static void third(PMut p) {}
      }
      """;

  @TempDir Path folder;

  private Project game() throws IOException {
    return new Project(folder).source("game.Game", GAME);
  }

  /** Each message as its line and code. */
  private static List<String> found(List<String> messages) {
    return Pattern.compile("Game.java:(\\d+): \\[(COVEY\\d+)]")
        .matcher(String.join("\n", messages))
        .results()
        .map(match -> match.group(1) + " " + match.group(2))
        .toList();
  }

  @Test
  void theAnnotationSilencesItsCodeInSourceAndInAClassFile() throws IOException {
    Project project = game();
    String[] expected = {"3 COVEY041", "7 COVEY041", "8 COVEY040", "13 COVEY034"};
    List<String> lenient = List.of(AMBIGUITIES, "-Acovey.suppress=COVEY034,COVEY040,COVEY041");
    List<String> messages = project.javacLeniently(List.of(AMBIGUITIES));
    assertThat(found(messages)).containsExactlyInAnyOrder(expected);
    assertThat(messages)
        .allMatch(text ->
            text.matches(
                "(?s).*\\[(COVEY\\d+)].*@SuppressWarnings\\(\"\\1\"\\).*-Acovey.suppress=\\1\\."));

    project.source("game.Other", "@Component record Other() {}");
    assertThat(found(project.javacLeniently(List.of(AMBIGUITIES), "game.Other")))
        .containsExactlyInAnyOrder(expected);
    assertThat(project.javacLeniently(lenient, "game.Other")).isEmpty();
  }

  @Test
  void eclipsesCompilerHeedsBothWays() throws IOException {
    String printed = game().ecjWithWarnings(AMBIGUITIES, "-Acovey.suppress=COVEY034");
    assertThat(printed).contains("default A ", "default D ");
    assertThat(printed).doesNotContain("default B ", "default C ", "[COVEY034]");
  }

  @Test
  void anErrorStaysAndAnUnknownCodeIsOne() throws IOException {
    Project project =
        new Project(folder)
            .source("game.Game", "@SuppressWarnings(\"COVEY005\") @Component record Game<T>() {}");
    assertThat(project.javacLeniently(List.of("-Acovey.suppress=COVEY005, COVEY40")))
        .hasSize(2)
        .anyMatch(text -> text.contains("[COVEY005]"))
        .anyMatch(text -> text.contains("[COVEY038] -Acovey.suppress names \"COVEY40\""));
  }
}
