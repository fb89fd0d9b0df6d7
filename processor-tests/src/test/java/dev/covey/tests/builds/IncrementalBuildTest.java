package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * After any edits, Gradle's incremental build equals a clean one: the same errors at the same
 * lines, or else the same bytes. Give {@code -Dcovey.edits} and {@code -Dcovey.seed} to look
 * further.
 */
class IncrementalBuildTest {
  private static final int EDITS = Integer.getInteger("covey.edits", 20);
  private static final long SEED = Long.getLong("covey.seed", 1);

  @TempDir Path folder;

  @Test
  void anIncrementalBuildEqualsACleanOne() throws Exception {
    Path root = Files.createDirectory(folder.resolve("gradle"));
    GradleBuild gradle = new GradleBuild(root);
    Project edited = new Project(root);
    ChangingGame game = new ChangingGame(SEED);
    List<String> history = new ArrayList<>(List.of("start"));
    int failures = 0;
    try {
      for (int step = 0; step <= EDITS; step++) {
        Project clean = new Project(folder.resolve("clean" + step));
        write(game, clean);
        write(game, edited);
        List<String> messages = clean.javacOn(List.of(), "-g");
        String log = gradle.compile();

        String story = "seed %d after %s%n%s".formatted(SEED, history, game.files());
        assertThat(log.contains("BUILD SUCCESSFUL"))
            .as("%s%n%s", story, log)
            .isEqualTo(messages.isEmpty());
        assertThat(GradleBuild.messagesIn(log))
            .as(story)
            .isEqualTo(GradleBuild.messagesIn(String.join("\n", messages)));
        // After a failure, Gradle may choose to start afresh.
        if (step > 0 && !history.get(step).equals("undo")) {
          assertThat(log).as(story).doesNotContain("Full recompilation is required");
        }
        if (messages.isEmpty()) {
          gradle.assertSameOutputAs(clean, story);
        }
        failures += messages.isEmpty() ? 0 : 1;
        history.add(messages.isEmpty() ? game.change() : game.undo());
      }
    } finally {
      gradle.stop();
    }
    assertThat(failures).as("builds that failed").isBetween(1, EDITS / 2);
  }

  private static void write(ChangingGame game, Project project) throws IOException {
    project.keepOnly(game.files().keySet().stream().map(name -> "game." + name).toList());
    for (Map.Entry<String, String> file : game.files().entrySet()) {
      project.source("game." + file.getKey(), file.getValue());
    }
  }
}
