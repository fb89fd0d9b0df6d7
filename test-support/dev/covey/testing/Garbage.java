package dev.covey.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Counts what a frame allocates, in a JVM that has the optimising compiler, unlike the tests' own.
 */
public final class Garbage {
  private Garbage() {}

  /** Runs this many frames, and returns the bytes that the last one allocated on this thread. */
  public static long ofAWarmFrame(Runnable frame, int frames) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = 0;
    for (int i = 0; i < frames; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      frame.run();
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    return bytes;
  }

  /** Runs a main class in a JVM of its own, and returns what it printed. */
  public static String runAlone(Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(java, "-Xbatch", "-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
    return output.strip();
  }
}
