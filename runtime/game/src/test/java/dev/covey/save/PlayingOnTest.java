package dev.covey.save;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.app.App;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Playing on after a load gives the hash of playing straight on. */
class PlayingOnTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ron", "json", "bin"})
  void inTheSameWorldAndInANewOne(String extension) {
    Path file = folder.resolve("game." + extension);
    for (int seed = 0; seed < 20; seed++) {
      try (App played = Colony.app(seed);
          App fresh = Colony.app(-1)) {
        long atSave = Colony.play(played, 3 + 4 * seed);
        SaveReport report = Colony.save(played, file);
        report.throwIfFailed();
        assertThat(report.warnings()).isEmpty();
        long straightOn = Colony.play(played, 40);
        Colony.play(fresh, seed);
        for (App app : List.of(played, fresh)) {
          Colony.load(app, file).throwIfFailed();
          assertThat(app.world().stateHash()).as("seed %d, as loaded", seed).isEqualTo(atSave);
          assertThat(Colony.play(app, 40))
              .as("seed %d", seed)
              .isEqualTo(straightOn)
              .isNotEqualTo(atSave);
        }
      }
    }
  }

  @Test
  void inANewProcess() throws IOException, InterruptedException {
    Path file = folder.resolve("game.bin");
    try (App played = Colony.app(5)) {
      Colony.play(played, 60);
      Colony.save(played, file).throwIfFailed();
      String path =
          System.getProperty("java.class.path")
              + java.io.File.pathSeparator
              + System.getProperty("jdk.module.path", "");
      Process process =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  path,
                  Colony.class.getName(),
                  file.toString())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
          .isEqualTo(Long.toString(Colony.play(played, 40)));
      assertThat(process.waitFor()).isZero();
    }
  }
}
