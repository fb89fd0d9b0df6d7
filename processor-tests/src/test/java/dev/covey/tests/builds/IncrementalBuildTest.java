package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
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
  private static final Pattern ERROR =
      Pattern.compile("(\\w+\\.java:\\d+): (?:error: )?(\\[COVEY\\d+].*|cannot find symbol)");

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
        assertThat(errorsIn(log)).as(story).isEqualTo(errorsIn(String.join("\n", messages)));
        // After a failure, Gradle may choose to start afresh.
        if (step > 0 && !history.get(step).equals("undo")) {
          assertThat(log).as(story).doesNotContain("Full recompilation is required");
        }
        if (messages.isEmpty()) {
          assertSame(gradle.generated, clean.generated, story);
          assertSame(gradle.classes, clean.classes, story);
        }
        failures += messages.isEmpty() ? 0 : 1;
        history.add(messages.isEmpty() ? game.change() : game.undo());
      }
    } finally {
      gradle.stop();
    }
    assertThat(failures).as("builds that failed").isBetween(1, EDITS / 2);
  }

  private static void assertSame(Path incremental, Path clean, String story) throws IOException {
    Map<String, String> actual = Project.contentsOf(incremental);
    Map<String, String> expected = Project.contentsOf(clean);
    assertThat(actual.keySet()).as(story).containsExactlyElementsOf(expected.keySet());
    expected.forEach((file, content) ->
        assertThat(actual.get(file)).as("%s, %s", file, story).isEqualTo(content));
  }

  private static void write(ChangingGame game, Project project) throws IOException {
    project.keepOnly(game.files().keySet().stream().map(name -> "game." + name).toList());
    for (Map.Entry<String, String> file : game.files().entrySet()) {
      project.source("game." + file.getKey(), file.getValue());
    }
  }

  private static Set<String> errorsIn(String output) {
    Set<String> errors = new TreeSet<>();
    ERROR
        .matcher(output)
        .results()
        .forEach(each -> errors.add(each.group(1) + " " + each.group(2)));
    return errors;
  }
}
