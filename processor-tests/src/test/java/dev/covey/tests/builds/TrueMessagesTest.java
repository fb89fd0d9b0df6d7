package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Local declarations, clashing names and misspelt names are told as what they are. */
class TrueMessagesTest {
  @TempDir Path folder;

  private static Project withLocals(Project project) throws IOException {
    return project
        .source("game.A", "class A { @Component record C() {} }")
        .source("game.A_C", "record A_C() {}")
        .main(
            """
            @Component @Reflect record Tag() {}
            Object inner = new Object() { @dev.covey.annotation.Component record Deep() {}
              Object make() { return new Deep(); } }.make();
            @SuppressWarnings("COVEY063") @Component record Quiet() {}
            @Deprecated record Other() {}
            String text = "";
            for (Object value : List.of(new Tag(), inner, new A_C())) {
              try { new World().spawn(value); } catch (IllegalArgumentException e) { text += e.getMessage() + "\\n"; }
            }
            return text;
            """);
  }

  private static void assertTrueAtRunTime(Project project) throws Exception {
    assertThat(project.run().lines())
        .satisfiesExactly(
            local -> assertThat(local).contains("declared inside a method"),
            nested -> assertThat(nested).contains("declared inside a method"),
            namesake -> assertThat(namesake).contains("Annotate it with @Component"));
  }

  @Test
  void javacWarnsOfALocalDeclaration() throws Exception {
    Project project = withLocals(new Project(folder));
    assertThat(project.javacLeniently(List.of()))
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .startsWith("Main.java:1: [COVEY063] @Component has no effect here: Tag"),
            second -> assertThat(second).startsWith("Main.java:2: [COVEY063]").contains("Deep"));
    assertTrueAtRunTime(project);
    assertThat(project.javacLeniently(List.of("-Acovey.suppress=COVEY063"), "game.Main")).isEmpty();
  }

  @Test
  void withEclipsesCompilerTheExceptionTellsOfIt() throws Exception {
    Project project = withLocals(new Project(folder));
    assertThat(project.ecj()).isEmpty();
    assertTrueAtRunTime(project);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "JAVAC_FOR_17")
  void clashesAndMisspeltParametersAreNamed(Compiler compiler) throws IOException {
    Project project =
        new Project(folder)
            .source(
                "game.A",
                "class A { @Component record C() {} @Message record M() {} @Event record E() {} }")
            .source("game.A_C", "@Component record A_C() {}")
            .source("game.A_M", "@Message record A_M() {}")
            .source("game.A_E", "@Message record A_E() {}")
            .source("game.Position", "@Component record Position(float x) {}")
            .source(
                "game.Move",
                "class Move { @GameSystem static void f(PositonMut p, Query<PositionReff> q) {}"
                    + " @GameSystem static void g(Absent<Position> a) {} }");
    assertThat(compiler.compile(project))
        .contains(
            "[COVEY006] The code for game.A_C needs the name A_C_Component, which the code generated for game.A.C has",
            "[COVEY006] The code for game.A_M",
            "Did you mean \"PositionMut\"?",
            "Did you mean \"PositionRef\"?")
        .doesNotContain("Did you mean \"Position\"?")
        .doesNotContain("COVEY003", "COVEY064", "game.A_E");
  }

  @Test
  void aClashWithAnEarlierBuildIsFound() throws IOException {
    Project project = new Project(folder).source("game.A", "class A { @Component record C() {} }");
    assertThat(project.javac()).isEmpty();
    project.source("game.A_C", "@Component record A_C() {}");
    assertThat(project.javac("game.A_C"))
        .anyMatch(text -> text.startsWith("A_C.java:1: [COVEY006]"));
  }

  @Test
  void namesInCodeGetALibrarysNearestToo() throws IOException {
    Project library =
        new Project(folder.resolve("library"))
            .source("lib.Position", "@Component public record Position(float x) {}")
            .source("lib.Game", "public class Game { @GameSystem public static void move() {} }");
    assertThat(library.javac()).isEmpty();
    Project game =
        new Project(folder.resolve("game"), library)
            .source(
                "game.Use",
                """
                import lib.*; class Use { Object a = new GameSystem();
                  void help(PositonMut p) {}
                  Object b = lib.PositionReff.class;
                  Object c = GameSystems.mvoe;
                  Object d = new Unrelated(); }
                """);
    assertThat(game.javacLeniently(List.of()).stream().filter(text -> text.contains("[COVEY064]")))
        .satisfiesExactly(
            a -> assertThat(a).startsWith("Use.java:1").contains("mean \"GameSystems\""),
            p -> assertThat(p).startsWith("Use.java:2").contains("mean \"PositionMut\""),
            b -> assertThat(b).startsWith("Use.java:3").contains("mean \"PositionRef\""),
            c -> assertThat(c).startsWith("Use.java:4").contains("mean \"move\""));
  }

  @Test
  void namesThatOnlyResembleGeneratedOnesAreLeftAlone() throws IOException {
    Project project =
        new Project(folder)
            .source("game.Pos", "@Component record Pos(float x) {}")
            .source(
                "lib.Base",
                "public class Base { public static class PosMap {} public static int PosMax; }")
            .source("lib.Kind", "public enum Kind { POSMUT }")
            .source("lib.Component", "public @interface Component {}")
            .source(
                "game.Use",
                """
                import lib.Component; class Use<PosMat> {
                  Object a = new lib.Base() { PosMap map; int n = PosMax; };
                  int f(lib.Kind kind, PosMat mat) {
                    @Component record PosRed() {}
                    return switch (kind) { case POSMUT -> new PosRed().hashCode(); };
                  } }
                """);
    assertThat(project.javacLeniently(List.of())).isEmpty();
  }
}
