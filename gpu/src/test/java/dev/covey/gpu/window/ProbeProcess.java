package dev.covey.gpu.window;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** {@link WindowProbe} in its own JVM, since a process cannot change its own environment. */
final class ProbeProcess implements AutoCloseable {
  private final Process process;
  private final List<String> seen = new ArrayList<>();

  ProbeProcess(int scale, Map<String, String> environment) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            WindowProbe.class.getName(),
            String.valueOf(scale));
    command
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"));
    command.environment().putAll(environment);
    process = command.redirectErrorStream(true).start();
    // Turns a line that never comes into a failure.
    CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES).execute(process.toHandle()::destroy);
  }

  /** Reads on until a line holds the text. Skips the test if the probe finds no driver. */
  void expect(Object text) throws IOException {
    for (String line; (line = process.inputReader().readLine()) != null; ) {
      seen.add(line);
      if (line.contains(text.toString())) {
        return;
      }
      // The driver that this JVM has may not serve the probe's display, or the lack of one.
      assumeFalse(line.contains("Covey needs OpenGL"), line);
    }
    throw new AssertionError("No line holds " + text + " in:\n" + String.join("\n", seen));
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
