package dev.covey.tests.docs;

import static dev.covey.tests.Repository.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.processor.validation.ErrorCode;
import dev.covey.tests.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Makes each mistake in {@code src/test/fixes}, and compiles each fix that its message proposes.
 *
 * <p>A mistake is a line with a code, perhaps an option, and the members of a class {@code Game},
 * in which {@code #} stands for the package. Each indented line below it is a fix: words of the
 * message, {@code ::}, and edits {@code old => new} with {@code &&} between them. A {@code ~} in
 * the words takes code that the message quotes, which an edit uses as {@code $1} or {@code $2}.
 *
 * <p>Paths are checked only in a run without errors, so an idle option keeps their mistakes apart.
 */
class ProposedFixesTest {
  /** The first proposes no fix, and {@link ErrorPageTest} has the module that the second needs. */
  private static final Set<ErrorCode> EXEMPT =
      Set.of(ErrorCode.PROCESSOR_FAULT, ErrorCode.MISSING_PROVIDES);

  private static final String HEADER =
      "package #; import dev.covey.annotation.*; import dev.covey.app.*; import dev.covey.ecs.*;"
          + " import dev.covey.reflect.*; import java.util.List; class Game { ";

  private record Mistake(String code, String source, List<String> fixes) {}

  @Test
  void everyCodeHasAMistakeAndEveryMistakeAFix() throws IOException {
    assertThat(mistakes()).allMatch(mistake -> !mistake.fixes().isEmpty());
    assertThat(mistakes().stream().map(Mistake::code).distinct())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(ErrorCode.values())
                .filter(code -> !EXEMPT.contains(code))
                .map(ErrorCode::id)
                .toList());
  }

  @Test
  void everyProposedFixCompilesWithoutAWarning() throws IOException {
    List<Mistake> mistakes = mistakes();
    List<List<String>> messages = compile(mistakes.stream().map(Mistake::source).toList());
    List<String> problems = new ArrayList<>();
    List<String> fixed = new ArrayList<>();
    for (int i = 0; i < mistakes.size(); i++) {
      Mistake mistake = mistakes.get(i);
      String message =
          messages.get(i).stream()
              .filter(text -> text.contains("[" + mistake.code() + "]"))
              .collect(Collectors.joining("\n"));
      for (String fix : mistake.fixes()) {
        String[] parts = fix.split(" :: ", 2);
        Matcher words = pattern(parts[0]).matcher(message);
        if (words.find()) {
          fixed.add(edit(mistake.source(), parts[1], words));
        } else {
          problems.add(
              "%s does not say \"%s\": %s".formatted(mistake.source(), parts[0], messages.get(i)));
        }
      }
    }
    List<List<String>> remaining = compile(fixed);
    for (int i = 0; i < fixed.size(); i++) {
      if (!remaining.get(i).isEmpty()) {
        problems.add(fixed.get(i) + " gives " + remaining.get(i));
      }
    }
    assertThat(String.join("\n", problems)).isEmpty();
  }

  private static Pattern pattern(String words) {
    return Pattern.compile(
        Stream.of(words.split("~", -1)).map(Pattern::quote).collect(Collectors.joining("(.+?)")));
  }

  private static String edit(String source, String edits, Matcher words) {
    String result = source;
    for (String edit : edits.split(" && ", -1)) {
      String[] sides = edit.split(" =>", 2);
      String replacement = sides[1].strip();
      for (int group = 1; group <= words.groupCount(); group++) {
        replacement = replacement.replace("$" + group, words.group(group));
      }
      assertThat(result).contains(sides[0]);
      result = result.replaceFirst(Pattern.quote(sides[0]), Matcher.quoteReplacement(replacement));
    }
    return result;
  }

  /** The messages for each source. Those with the same option share a run, a package to each. */
  private static List<List<String>> compile(List<String> sources) {
    Map<String, Map<String, String>> runs = new TreeMap<>();
    for (int i = 0; i < sources.size(); i++) {
      String option = optionOf(sources.get(i));
      String text = HEADER + sources.get(i).substring(option.length()) + " }";
      runs.computeIfAbsent(option, _ -> new TreeMap<>())
          .put("p" + i + ".Case" + i, text.replace("#", "p" + i));
    }
    Map<String, List<String>> printed = new TreeMap<>();
    runs.forEach((option, files) -> {
      Stream<String> options =
          Stream.of("-Xmaxerrs", "9999", "-Xmaxwarns", "9999", "-Xlint:-auxiliaryclass", option);
      Program program = Program.compile(files, options.filter(each -> !each.isEmpty()).toList());
      printed.put(
          option,
          Stream.concat(program.errors().stream(), program.warnings().stream())
              .map(text -> text.replaceAll("\\bp\\d+\\.", "#."))
              .toList());
    });
    List<List<String>> messages = new ArrayList<>();
    for (int i = 0; i < sources.size(); i++) {
      String file = "Case" + i + ".java";
      messages.add(
          printed.getOrDefault(optionOf(sources.get(i)), List.of()).stream()
              .filter(text -> text.startsWith(file) || !text.startsWith("Case"))
              .toList());
    }
    return messages;
  }

  private static String optionOf(String source) {
    return source.startsWith("-A") ? source.substring(0, source.indexOf(' ')) : "";
  }

  private static List<Mistake> mistakes() throws IOException {
    List<Mistake> mistakes = new ArrayList<>();
    try (Stream<Path> files = Files.list(ROOT.resolve("processor-tests/src/test/fixes"))) {
      for (Path file : files.sorted().toList()) {
        for (String line : Files.readAllLines(file)) {
          if (line.startsWith(" ")) {
            mistakes.getLast().fixes().add(line.strip());
          } else if (!line.isEmpty()) {
            String[] parts = line.split(" ", 2);
            mistakes.add(new Mistake(parts[0], parts[1], new ArrayList<>()));
          }
        }
      }
    }
    return mistakes;
  }
}
