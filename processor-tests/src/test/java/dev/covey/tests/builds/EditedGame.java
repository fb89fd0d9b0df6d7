package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The package {@code game}, which a test edits and Gradle builds. Each build must be incremental,
 * and is compared with a clean one.
 */
final class EditedGame {
  private static final String AMBIGUITIES = "-Acovey.ambiguities=true";
  private static final Pattern PARSED = Pattern.compile("\\[parsing started .*?(\\w+)\\.java");

  private final Path folder;
  private final GradleBuild gradle;
  private final Project project;
  private final Map<String, String> files = new TreeMap<>();
  private final Set<String> classFilesOnly = new TreeSet<>();
  private Map<String, String> lastBuilt = Map.of();
  private boolean lastSucceeded;
  private int builds;

  EditedGame(Path folder) throws IOException {
    this.folder = folder;
    Path root = Files.createDirectory(folder.resolve("gradle"));
    // With -verbose, javac names each source that it reads.
    gradle = new GradleBuild(root, "-verbose", AMBIGUITIES);
    project = new Project(root);
  }

  EditedGame add(String name, String text) {
    assertThat(files.put(name, text)).as("an earlier %s", name).isNull();
    return this;
  }

  EditedGame edit(String name, String from, String to) {
    assertThat(files.get(name)).containsOnlyOnce(from);
    files.put(name, files.get(name).replace(from, to));
    return this;
  }

  /** Puts annotations on the class. */
  EditedGame annotate(String name, String annotations) {
    assertThat(files).containsKey(name);
    files.put(name, annotations + " " + files.get(name));
    return this;
  }

  EditedGame delete(String name) {
    assertThat(files.remove(name)).as("the source of %s", name).isNotNull();
    return this;
  }

  /** Takes back every edit since the last build that succeeded. */
  EditedGame undo() {
    files.clear();
    files.putAll(lastBuilt);
    return this;
  }

  /** The next build must do without the source of these classes. */
  EditedGame withoutReading(String... names) {
    assertThat(files).containsKeys(names);
    classFilesOnly.addAll(List.of(names));
    return this;
  }

  /** The build succeeds with these warnings, each written as in {@code "Heading COVEY040"}. */
  EditedGame builds(String... warnings) throws Exception {
    build(true, warnings);
    lastBuilt = Map.copyOf(files);
    return this;
  }

  /** The build fails with these messages. Javac's own is written as in {@code "Medic symbol"}. */
  EditedGame fails(String... messages) throws Exception {
    build(false, messages);
    return this;
  }

  /** What {@code game.Main} returns from Gradle's classes. */
  String run() throws Exception {
    return Project.run(Stream.concat(Stream.of(gradle.classes), Project.COVEY.stream()).toList());
  }

  void stop() throws IOException, InterruptedException {
    gradle.stop();
  }

  private void build(boolean succeeds, String... expected) throws Exception {
    Project clean = new Project(folder.resolve("clean" + builds++));
    write(clean);
    write(project);
    FutureTask<String> incremental = new FutureTask<>(gradle::compile);
    Thread.startVirtualThread(incremental);
    String cleanLog = String.join("\n", clean.javacLeniently(List.of("-g", AMBIGUITIES)));
    String log = incremental.get();

    Set<String> messages = GradleBuild.messagesIn(cleanLog);
    List<String> parsed = PARSED.matcher(log).results().map(each -> each.group(1)).toList();
    String story = "build %d, which read %s%n%s".formatted(builds, parsed, failureIn(log));
    assertThat(messages.stream().map(EditedGame::fileAndCode))
        .as("a clean build before %s%n%s", story, cleanLog)
        .containsExactlyInAnyOrder(expected);
    assertThat(GradleBuild.messagesIn(log)).as(story).isEqualTo(messages);
    assertThat(log.contains("BUILD SUCCESSFUL")).as(story).isEqualTo(succeeds);
    // After a failure, Gradle may choose to start afresh.
    if (lastSucceeded) {
      assertThat(log.lines().filter(line -> line.startsWith("Full recompilation")))
          .as(story)
          .isEmpty();
    }
    assertThat(parsed).as(story).isNotEmpty().noneMatch(classFilesOnly::contains);
    lastSucceeded = succeeds;
    classFilesOnly.clear();
    if (succeeds) {
      gradle.assertSameOutputAs(clean, story);
    }
  }

  private void write(Project target) throws IOException {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      names.add("game." + file.getKey());
      target.source(names.getLast(), file.getValue());
    }
    target.keepOnly(names);
  }

  private static String failureIn(String log) {
    return log.substring(log.contains("FAILURE:") ? log.indexOf("FAILURE:") : log.length());
  }

  private static String fileAndCode(String message) {
    return message
        .replace("cannot find symbol", "[symbol]")
        .replaceFirst("\\.java:\\d+ \\[(\\w+)].*", " $1");
  }
}
