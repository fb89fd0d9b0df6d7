package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps some generated files as they were last reviewed. */
class GoldenFilesTest {
  private static final Path GOLDEN = Repository.ROOT.resolve("processor-tests/src/test/golden");
  private static final String REWRITE = "covey.rewriteGolden";
  private static final List<String> KEPT =
      List.of(
          "FlightSystems.java",
          "Flight_Height_Component.java",
          "Flight_Height_Reflect.java",
          "HeightMut.java");

  @Test
  void generatedSourceIsAsReviewed(@TempDir Path folder) throws IOException {
    String source = Files.readString(GOLDEN.resolve("Flight.java")).replace("package game;", "");
    Project project = new Project(folder).source("game.Flight", source);
    assertThat(project.javac()).isEmpty();

    for (String name : KEPT) {
      String text = Files.readString(project.generated.resolve("game").resolve(name));
      Path golden = GOLDEN.resolve("generated").resolve(name);
      if (Boolean.getBoolean(REWRITE)) {
        Files.writeString(golden, text);
      }
      assertThat(text)
          .as(
              "%s; if the change is meant, run this test with -D%s and read the diff",
              name, REWRITE)
          .isEqualToNormalizingNewlines(Files.readString(golden));
    }
  }
}
