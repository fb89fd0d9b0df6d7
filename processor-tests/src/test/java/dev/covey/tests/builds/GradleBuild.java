package dev.covey.tests.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Builds a {@link Project}'s sources with the real Gradle, which keeps its output between runs. */
final class GradleBuild {
  final Path classes;
  final Path generated;
  private final Path root;
  private final String gradle = System.getenv("GRADLE");

  GradleBuild(Path root) throws IOException {
    assumeTrue(gradle != null, "Set GRADLE to Gradle's executable to test incremental builds.");
    this.root = root;
    classes = root.resolve("build/classes/java/main");
    generated = root.resolve("build/generated/sources/annotationProcessor/java/main");
    String libraries =
        Project.COVEY.stream()
            .map(entry -> entry.toString().replace('\\', '/'))
            .filter(entry -> !entry.matches(".*(lwjgl|gpu)[^/]*(/target/[^/]*)?"))
            .map(entry -> "'" + entry + "'")
            .collect(Collectors.joining(", "));
    Files.writeString(root.resolve("settings.gradle"), "");
    Files.writeString(
        root.resolve("build.gradle"),
        """
        plugins { id 'java' }
        sourceSets.main.java.srcDirs = ['src']
        dependencies {
          implementation files(%1$s)
          annotationProcessor files(%1$s)
        }
        """
            .formatted(libraries));
  }

  /** Compiles what has changed, and returns the log. */
  String compile() throws IOException, InterruptedException {
    return run("compileJava", "--info", "--offline", "--configuration-cache", "--no-watch-fs");
  }

  void stop() throws IOException, InterruptedException {
    run("--stop");
  }

  /** A home of its own gives it a daemon of its own, which can be stopped. */
  private String run(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(gradle, "--console=plain"));
    command.add("--gradle-user-home=" + root.resolve("home"));
    command.add("-Dorg.gradle.jvmargs=-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Xmx1g");
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("GRADLE_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
    Path log = root.resolve("log.txt");
    builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
    return Files.readString(log, UTF_8);
  }
}
