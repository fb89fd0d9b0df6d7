package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A record with code of its own reads as it was stored, however the compiler met it. */
class RecordCodeTest {
  private static final String MEANING =
      "true 20 6 7 9 Turn[half=Twice[n=8], shown=Shown[n=1], level=Level[n=7]]";

  @TempDir Path folder;

  private static Project withParts(Project project) throws IOException {
    return project
        .source("lib.Twice", "public record Twice(int n) { public Twice { n *= 2; } }")
        .source("lib.Shown", "public record Shown(int n) { public int n() { return n + 5; } }")
        .source(
            "lib.Level",
            "public record Level(int n) { public Level { if (n < 0) throw new IllegalStateException(); } }");
  }

  private static Project withUser(Project project) throws IOException {
    return project
        .source(
            "game.Turn",
            "@Component record Turn(lib.Twice half, lib.Shown shown, lib.Level level) {}")
        .main(
            """
            World world = new World();
            Turn given = new Turn(new lib.Twice(10), new lib.Shown(1), new lib.Level(3));
            Entity entity = world.spawn(given);
            TurnMut turn = world.query(TurnMut.class).get(entity);
            String text = given.equals(turn.get()) + " ";
            turn.setLevelN(7);
            text += turn.half().n() + " " + turn.shown().n() + " " + turn.levelN() + " ";
            turn.setHalfN(4);
            return text + (turn.halfN() + 1) + " " + turn.get();
            """);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "JAVAC_FOR_17")
  void sourceAndLibrariesMeanTheSame(Compiler compiler) throws Exception {
    Project whole = withUser(withParts(new Project(folder.resolve("whole"))));
    assertThat(compiler.compile(whole)).isEmpty();
    assertThat(whole.run()).isEqualTo(MEANING);
    assertThat(Project.contentsOf(whole.generated).get("game/Turn_Component.java"))
        .doesNotContain("Turn whole");

    Project library = withParts(new Project(folder.resolve("library")));
    assertThat(library.javac(List.of(), List.of("-proc:none"))).isEmpty();
    Project game = withUser(new Project(folder.resolve("game"), library));
    assertThat(compiler.compile(game)).isEmpty();
    assertThat(game.run()).isEqualTo(MEANING);
    assertThat(Project.contentsOf(game.generated).get("game/Turn_Component.java"))
        .contains("Twice whole0(", "Shown whole1(")
        .doesNotContain("whole2");
  }

  @Test
  void onlyCodeThatMayChangeAFieldAgainCostsAnObjectAndOnlyAConversionWarns() throws Exception {
    Map<String, String> verdicts =
        Map.ofEntries(
            Map.entry("R { if (a < 0) throw new IllegalStateException(); }", "columns"),
            Map.entry("R { Objects.requireNonNull(c); }", "columns"),
            Map.entry("R { a = Math.max(0, Math.min(a, 9)); }", "columns"),
            Map.entry("R { b = Math.max(b, 1); a = Math.min(a, b); }", "columns"),
            Map.entry("R { if (a < 0) a = 0; if (a > 9) a = 9; }", "columns"),
            Map.entry("R { a = a == 3 ? 4 : a; c = List.copyOf(c); }", "columns"),
            Map.entry(
                "R(int a, int b, List<String> c) { this.a = a; this.b = b % 7; this.c = c; }",
                "columns"),
            Map.entry("public int a() { return a; }", "columns"),
            Map.entry("R { a = Math.min(a, b); b = Math.min(b, 1); }", "whole"),
            Map.entry("R { if (a == 2) a = 3; if (a == 1) a = 2; }", "whole"),
            Map.entry("R { c = new ArrayList<>(c); }", "whole"),
            Map.entry("R { Collections.reverse(c); }", "whole"),
            Map.entry(
                "R(int a, int b, List<String> c) { this.a = b; this.b = a; this.c = c; }", "whole"),
            Map.entry("@SuppressWarnings(\"COVEY040\") R { a++; }", "whole"),
            Map.entry("R { a++; }", "warns"),
            Map.entry("R { a = Math.max(0, a - 1); }", "warns"),
            Map.entry("R { int half = a / 2; a = half; }", "warns"),
            Map.entry("public int b() { return -b; }", "warns"));
    List<String> bodies = List.copyOf(verdicts.keySet());
    Project project = new Project(folder);
    for (int i = 0; i < bodies.size(); i++) {
      project.source(
          "p" + i + ".File" + i,
          "class File"
              + i
              + " { @Component @Reflect record R(int a, int b, List<String> c) { "
              + bodies.get(i)
              + " } }");
    }

    String printed = Compiler.JAVAC.compile(project);

    Map<String, String> generated = Project.contentsOf(project.generated);
    for (int i = 0; i < bodies.size(); i++) {
      boolean whole = generated.get("p" + i + "/File" + i + "_R_Component.java").contains("whole0");
      boolean warns = printed.contains("File" + i + ".java:1: [COVEY040]");
      assertThat(!whole ? "columns" : warns ? "warns" : "whole")
          .as(bodies.get(i) + "\n" + printed)
          .isEqualTo(verdicts.get(bodies.get(i)));
    }
  }
}
