package dev.covey.samples.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.ecs.Filter;
import dev.covey.input.KeyCode;
import dev.covey.samples.Driver;
import dev.covey.samples.Launcher;
import dev.covey.samples.game.rules.Paddle;
import dev.covey.samples.game.rules.Position;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plays the real program in a window, on an X server of the test's own. */
class KeyboardTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final List<Process> started = new ArrayList<>();
  private String display = "";

  @TempDir Path folder;

  @AfterEach
  void stop() throws InterruptedException {
    Collections.reverse(started);
    for (Process process : started) {
      process.destroy();
      process.waitFor();
    }
  }

  @Test
  void realKeysMoveThePaddleScoreAndSave() throws Exception {
    Assumptions.assumeTrue(installed("Xvfb") && installed("xdotool"), "Install xvfb and xdotool.");
    Driver.require();
    String server = "Xvfb -displayfd 1 -screen 0 1280x720x24 -nolisten tcp -noreset";
    display = ":" + start(server.split(" ", -1)).inputReader().readLine();
    Path save = folder.resolve("save.scn.ron");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath = System.getProperty("java.class.path");
    Process game =
        start(java, "-cp", classPath, Launcher.class.getName(), "game", "--save", save.toString());

    // Keys sent before the window opens are lost, so they repeat until they have had their effect.
    pressUntil(
        game, "mousemove 640 360 key space sleep 1 key s sleep 0.5", () -> Files.exists(save));
    pressUntil(
        game,
        "keydown Left sleep 0.2 keyup Left key space sleep 0.5 key s sleep 0.2",
        () -> hasScoredOffCentre(save));
  }

  private static boolean hasScoredOffCentre(Path save) {
    try (Table table = new Table(save).tap(KeyCode.KEY_L)) {
      Position paddle = table.all(Position.class, Filter.with(Paddle.class)).get(0);
      return table.progress().score > 0 && paddle.x() < 0;
    }
  }

  private void pressUntil(Process game, String keys, BooleanSupplier done) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    do {
      assertThat(game.isAlive() && System.nanoTime() - deadline < 0)
          .as("Waiting for the effect of \"%s\". %s", keys, Files.readString(errors()))
          .isTrue();
      assertThat(start(("xdotool " + keys).split(" ", -1)).waitFor()).isZero();
    } while (!done.getAsBoolean());
  }

  private Process start(String... command) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().remove("WAYLAND_DISPLAY");
    builder.environment().put("DISPLAY", display);
    Process process =
        builder.redirectError(ProcessBuilder.Redirect.appendTo(errors().toFile())).start();
    started.add(process);
    return process;
  }

  private Path errors() {
    return folder.resolve("errors.txt");
  }

  private static boolean installed(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .anyMatch(bin -> Files.isExecutable(Path.of(bin, program)));
  }
}
