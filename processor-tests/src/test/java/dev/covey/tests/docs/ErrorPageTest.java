package dev.covey.tests.docs;

import static dev.covey.tests.Repository.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.processor.CoveyIndexProcessor;
import dev.covey.processor.CoveyLinkProcessor;
import dev.covey.processor.CoveyNoteProcessor;
import dev.covey.processor.CoveyProcessor;
import dev.covey.processor.validation.ErrorCode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles both examples of each code in the list of errors. */
class ErrorPageTest {
  private static final String HEADER =
      "package game; import dev.covey.annotation.*; import dev.covey.app.*; import dev.covey.ecs.*; import java.util.List; class Game { ";
  private static final String PROCESSORS =
      Stream.of(
              CoveyIndexProcessor.class,
              CoveyLinkProcessor.class,
              CoveyNoteProcessor.class,
              CoveyProcessor.class)
          .map(Class::getName)
          .collect(Collectors.joining(","));
  private static final Pattern RUNTIME_ENTRY =
      Pattern.compile(
          ".*/((runtime/\\w+|annotations)/target/[^/]+|(covey-(annotations|core|game|remote|runtime)|joml|jspecify|jackson-core)-[^/]+)");
  private static final String MODULE_PATH =
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
          .filter(entry -> RUNTIME_ENTRY.matcher(entry.replace(File.separatorChar, '/')).matches())
          .collect(Collectors.joining(File.pathSeparator));
  private static final Pattern EXAMPLE = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

  record Section(String tag, List<String> examples) {
    @Override
    public String toString() {
      return tag;
    }
  }

  @TempDir Path folder;

  @Test
  void everyCodeHasASection() throws IOException {
    assertThat(sections().map(Section::tag))
        .containsExactlyElementsOf(Stream.of(ErrorCode.values()).map(ErrorCode::tag).toList());
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void theFirstExampleFailsAtItsLineAndTheSecondCompiles(Section section) throws IOException {
    assertThat(section.examples()).hasSize(2);
    List<Diagnostic<? extends JavaFileObject>> found =
        compile(section.examples().get(0), "wrong").stream()
            .filter(each -> each.getCode().contains("proc.messager"))
            .toList();
    assertThat(found).hasSize(1);
    assertThat(found.get(0).getMessage(Locale.ROOT)).startsWith(section.tag());
    if (section.examples().get(0).contains("// here")) {
      List<String> lines =
          found.get(0).getSource().getCharContent(true).toString().lines().toList();
      assertThat(lines.get((int) found.get(0).getLineNumber() - 1)).endsWith("// here");
    } else {
      assertThat(found.get(0).getSource()).isNull();
    }
    if (section.tag().equals(ErrorCode.MISSING_PROVIDES.tag())) {
      String message = found.get(0).getMessage(Locale.ROOT);
      assertThat(section.examples().get(1))
          .contains(message.substring(message.indexOf("provides ")));
    }
    assertThat(compile(section.examples().get(1), "right")).isEmpty();
  }

  static Stream<Section> mistakes() throws IOException {
    return sections().filter(section -> !section.tag().equals(ErrorCode.PROCESSOR_FAULT.tag()));
  }

  private static Stream<Section> sections() throws IOException {
    return Stream.of(Files.readString(ROOT.resolve("docs/errors.md")).split("\n## ", -1))
        .skip(1)
        .map(text ->
            new Section(
                "[" + text.substring(0, text.indexOf(':')) + "]",
                EXAMPLE.matcher(text).results().map(match -> match.group(1)).toList()));
  }

  private List<Diagnostic<? extends JavaFileObject>> compile(String example, String name)
      throws IOException {
    Path work = Files.createDirectories(folder.resolve(name));
    Map<String, String> files = new LinkedHashMap<>(Map.of("Game.java", HEADER));
    List<String> options =
        new ArrayList<>(List.of("-d", Files.createDirectory(work.resolve("out")).toString()));
    String current = "Game.java";
    for (String line : example.lines().toList()) {
      if (line.startsWith("// -A")) {
        options.add(line.substring(3));
      } else if (line.matches("// \\S+\\.java")) {
        current = line.substring(3);
        files.put(current, current.equals("module-info.java") ? "" : "package game; ");
      } else {
        files.merge(current, line + "\n", String::concat);
      }
    }
    files.merge("Game.java", "}", String::concat);
    String classPath = System.getProperty("java.class.path");
    options.addAll(List.of("-processorpath", classPath, "-processor", PROCESSORS));
    options.addAll(
        files.containsKey("module-info.java")
            ? List.of("--module-path", MODULE_PATH)
            : List.of("-cp", classPath));
    List<Path> sources = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      sources.add(Files.writeString(work.resolve(file.getKey()), file.getValue()));
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, null)) {
      javac
          .getTask(
              null,
              manager,
              diagnostics,
              options,
              null,
              manager.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    // JOML makes javac mention an incubating module, which says nothing about the example.
    return diagnostics.getDiagnostics().stream()
        .filter(each -> !each.getCode().contains("incubating"))
        .toList();
  }
}
