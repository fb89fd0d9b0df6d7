package dev.covey.tests.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a {@link Project}'s sources with the real Gradle, which keeps its output between runs. */
final class GradleBuild {
  private static final Pattern MESSAGE =
      Pattern.compile(
          "(\\w+\\.java:\\d+): (?:error: |warning: )?(\\[COVEY\\d+].*|cannot find symbol)");

  final Path classes;
  final Path generated;
  private final Path root;
  private final String gradle = System.getenv("GRADLE");

  GradleBuild(Path root, String... compilerOptions) throws IOException {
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
    String options =
        Stream.of(compilerOptions).map(each -> "'" + each + "'").collect(Collectors.joining(", "));
    Files.writeString(root.resolve("settings.gradle"), "");
    Files.writeString(
        root.resolve("build.gradle"),
        """
        plugins { id 'java' }
        sourceSets.main.java.srcDirs = ['src']
        compileJava.options.compilerArgs += [%2$s]
        dependencies {
          implementation files(%1$s)
          annotationProcessor files(%1$s)
        }
        """
            .formatted(libraries, options));
  }

  /** Compiles what has changed, and returns the log. */
  String compile() throws IOException, InterruptedException {
    return run("compileJava", "--info", "--offline", "--configuration-cache", "--no-watch-fs");
  }

  /** Covey's messages and the missing symbols in Gradle's log or javac's, with files and lines. */
  static Set<String> messagesIn(String output) {
    return MESSAGE
        .matcher(output)
        .results()
        .map(each -> each.group(1) + " " + each.group(2))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Gradle's generated source and classes are those of {@code clean}, byte for byte. */
  void assertSameOutputAs(Project clean, String story) throws IOException {
    assertSame(generated, clean.generated, story);
    assertSame(classes, clean.classes, story);
  }

  void stop() throws IOException, InterruptedException {
    run("--stop");
  }

  private static void assertSame(Path incremental, Path clean, String story) throws IOException {
    Map<String, String> actual = Project.contentsOf(incremental);
    Map<String, String> expected = Project.contentsOf(clean);
    assertThat(actual.keySet()).as(story).containsExactlyElementsOf(expected.keySet());
    expected.forEach((file, content) ->
        assertThat(actual.get(file)).as("%s, %s", file, story).isEqualTo(content));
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
