package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartialBuildTest {
  private Project project;

  @BeforeEach
  void compileBoth(@TempDir Path folder) throws Exception {
    project =
        new Project(folder)
            .source("game.A", "@Component @Reflect record A(int a) {}")
            .source("game.B", "@Component @Reflect record B(int b) {}")
            .main(
                """
                return TypeRegistry.discover().types().stream().map(type -> type.typePath())
                    .filter(path -> path.matches("game[.].")).sorted().toList();
                """);
    assertThat(project.javac()).isEmpty();
    assertThat(project.run()).isEqualTo("[game.A, game.B]");
  }

  @Test
  void theRegistryFollowsARecompileAndThenADeletion() throws Exception {
    assertThat(project.javac("game.A")).isEmpty();
    assertThat(project.run()).isEqualTo("[game.A, game.B]");

    project.delete("game.B");
    assertThat(project.javac("game.A")).isEmpty();
    assertThat(project.run()).isEqualTo("[game.A]");
  }

  @Test
  void aBuildWithoutAnnotationsDropsTheTypeThatNamedTheIndex() throws Exception {
    project.delete("game.A");
    assertThat(project.javac("game.Main")).isEmpty();
    assertThat(project.run()).isEqualTo("[game.B]");
  }

  @Test
  void aTypeThatLosesItsAnnotationsLeavesAndANewOneJoins() throws Exception {
    project.source("game.B", "record B(int b) {}").source("game.C", "@Reflect record C(int c) {}");
    assertThat(project.javac("game.B", "game.C")).isEmpty();
    assertThat(project.run()).isEqualTo("[game.A, game.C]");
  }

  @Test
  void aMistakeInAnUntouchedClassIsReportedAtItsLine() throws Exception {
    project
        .source("game.First", "class First { @GameSystem static void one() {} }")
        .source(
            "game.Second",
            "class Second {\n@GameSystem(after = \"First.one\")\nstatic void\ntwo() {} }");
    assertThat(project.javac("game.First", "game.Second")).isEmpty();

    project.source("game.First", "class First { @GameSystem static void won() {} }");
    assertThat(project.javac("game.First"))
        .singleElement()
        .asString()
        .contains("game/Second.java:4: [COVEY013]");

    project.source(
        "game.First", "class First { @GameSystem(after = \"Second.two\") static void one() {} }");
    assertThat(project.javac("game.First")).singleElement().asString().contains("[COVEY032]");
  }

  @Test
  void aNewComponentCannotTakeTheViewsOfAnUntouchedOne() throws Exception {
    project.source("game.Other", "class Other { @Component record B(long b) {} }");
    assertThat(project.javac("game.Other"))
        .singleElement()
        .asString()
        .contains("Other.java:1: [COVEY006]", "BMut");
  }

  @Test
  void aFailedBuildLosesNothing() throws Exception {
    project.source("game.A", "@Component @Reflect record A(Missing a) {}");
    assertThat(project.javac("game.A")).isNotEmpty();
    project.source("game.A", "@Component @Reflect record A(long a) {}");
    assertThat(project.javac("game.A")).isEmpty();
    assertThat(project.run()).isEqualTo("[game.A, game.B]");
  }
}
