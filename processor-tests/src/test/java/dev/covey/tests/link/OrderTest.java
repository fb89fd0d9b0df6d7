package dev.covey.tests.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrderTest {
  @Test
  void proposesTheNearestName() {
    String known =
        "\n@GameSystem static void fall() {} @Condition static boolean ripe() { return true; }"
            + " static class Wind { @GameSystem static void blow() {} } enum Mode { MENU, PLAY }";
    Map.of(
            "flal",
            "fall",
            "Wind.blwo",
            "Wind.blow",
            "Wnd.blow",
            "Game.Wind.blow",
            "blow",
            "Game.Wind.blow")
        .forEach((written, meant) ->
            Program.of("@GameSystem(after = \"" + written + "\") static void a() {}" + known)
                .failsWith("COVEY013", 1, "Did you mean \"" + meant + "\"?"));
    Program.of("@GameSystem(runIf = \"rip\") static void a() {}" + known)
        .failsWith("COVEY026", 1, "Did you mean \"ripe\"?");
    Program.of(
            "@GameSystem @OnEnter(state = Mode.class, value = \"play\") static void a() {}" + known)
        .failsWith("COVEY028", 1, "Did you mean \"PLAY\"?");
    assertThat(
            Program.of("@GameSystem(after = {\"harvest\", \"..\"}) static void a() {}" + known)
                .errors())
        .hasSize(2)
        .noneMatch(error -> error.contains("Did you mean"));
  }

  @Test
  void printsACycleAcrossClassesAndSets() {
    Program.of(
            """
            interface Late extends SystemSet {}
            @GameSystem(before = "Wind.b") static void a() {}
            static class Wind { @GameSystem(sets = Late.class) static void b() {} }
            @GameSystem(afterSets = Late.class, before = "a") static void c() {}
            """)
        .failsWith(
            "COVEY032",
            2,
            "Game.a runs before Wind.b",
            "Wind.b is in the set Late",
            "the set Late runs before Game.c",
            "Game.c runs before Game.a (stated on Game.c)");
  }

  @Test
  void findsCyclesThroughAnEmptySetAndOfOneSystem() {
    String set = "interface S extends SystemSet {} ";
    for (String members :
        List.of(
            "afterSets = S.class, beforeSets = S.class",
            "sets = S.class, afterSets = S.class",
            "after = \"a\"")) {
      Program.of(set + "@GameSystem(" + members + ") static void a() {}").failsWith("COVEY032", 1);
    }
  }

  @Test
  void keepsSchedulesApart() {
    Program.of(
            """
            @GameSystem(schedule = Startup.class) static void a() {}
            @GameSystem(after = "a") static void b() {}
            """)
        .failsWith("COVEY033", 2, "Game.b runs in Update", "Game.a, which runs in Startup");
    String enter =
        "enum Mode { A, B, C } @GameSystem @OnEnter(state = Mode.class, value = {\"A\", \"B\"}) static void a() {}"
            + " @GameSystem(after = \"a\") @OnEnter(state = Mode.class, value = \"%s\") static void b() {}";
    Program.of(enter.formatted("B")).compiles();
    Program.of(enter.formatted("C")).failsWith("COVEY033", 1, "OnEnter(Mode.C)");
    Program.of(
            """
            interface S extends SystemSet {}
            @GameSystem(manual = true) static void a() {}
            @GameSystem(schedule = Startup.class, after = "a", afterSets = S.class) static void b() {}
            @GameSystem(schedule = Update.class, beforeSets = S.class) static void c() {}
            @GameSystem(after = "c") static void d() {}
            """)
        .compiles();
  }

  @Test
  void followsOrdersThroughALibrary(@TempDir Path folder) throws IOException {
    String source =
        "package lib; import dev.covey.annotation.*; public class Lib {"
            + " @GameSystem public static void a() {} @GameSystem(after = \"a\") public static void b() {} }";
    String path = Program.compile(Map.of("lib.Lib", source), List.of()).install(folder);
    Program.withOptions(
            "@GameSystem(after = \"lib.Lib.b\", before = \"lib.Lib.a\") static void c() {}",
            "-cp",
            path)
        .failsWith("COVEY032", 1, "Lib.a runs before Lib.b");
    Program.withOptions(
            "@GameSystem(after = \"lib.Lib.b\", schedule = Last.class) static void c() {}",
            "-cp",
            path)
        .failsWith("COVEY033", 1, "Lib.b");
  }

  @Test
  void reportsEachCycleWithOtherMistakes() {
    assertThat(
            Program.of(
                    """
                    @GameSystem(after = "b") static void a() {}
                    @GameSystem(after = "a") static void b() {}
                    @GameSystem(after = {"a", "d"}) static void c() {}
                    @GameSystem(after = "c") static void d(String text) {}
                    """)
                .errors())
        .map(error -> error.substring(error.indexOf('[') + 1, error.indexOf(']')))
        .containsExactly("COVEY032", "COVEY032", "COVEY011");
  }

  @Test
  void findsACycleOfThousands() {
    String members =
        IntStream.range(0, 3000)
            .mapToObj(i ->
                "@GameSystem(before = \"s%d\") static void s%d() {}".formatted((i + 1) % 3000, i))
            .collect(
                Collectors.joining("\n", "@GameSystem private static void unwritten() {} ", ""));
    assertThat(Program.of(members).errors())
        .anyMatch(error -> error.contains("Game.s2999 runs before Game.s0"));
  }
}
