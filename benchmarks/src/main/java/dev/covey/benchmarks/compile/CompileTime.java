package dev.covey.benchmarks.compile;

import dev.covey.benchmarks.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Compiles some numbers of reflected components, each with a system, one after another in this JVM.
 * The first build is a cold one; later ones are what a build daemon or an IDE sees.
 */
public final class CompileTime {
  private CompileTime() {}

  /** Takes the number of types for each build. */
  public static void main(String[] counts) throws IOException {
    System.out.println(
        "| Types | Whole build | Processors | For each type | Empty files alone |\n|---:|---:|---:|---:|---:|");
    for (String count : counts) {
      Path work = Files.createTempDirectory("covey-compile");
      try {
        System.out.println(measure(work, Integer.parseInt(count)));
      } finally {
        Folders.delete(work);
      }
    }
  }

  static String measure(Path work, int count) throws IOException {
    Map<String, String> sources = new LinkedHashMap<>();
    Map<String, String> plain = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      sources.put("Type" + i, source(i));
      plain.put("Type" + i, "package many; class Type" + i + " {}");
    }
    // The folders' names are of one length, because javac compares each new path with all others.
    Build covey = Build.run(work.resolve("covey"), sources, Build.coveysProcessors());
    List<String> names =
        Build.filesIn(covey.generated(), ".java").stream()
            .map(file -> covey.generated().relativize(file).toString())
            .map(path -> path.replaceFirst("\\.java$", "").replace(File.separatorChar, '.'))
            .toList();
    Build empty =
        Build.run(work.resolve("empty"), plain, List.of(new EmptyFiles(names)), "-proc:only");
    return String.format(
        Locale.ROOT,
        "| %,d | %,.0f ms | %,.0f ms | %.1f ms | %.1f ms |",
        count,
        covey.wholeMillis(),
        covey.processorMillis(),
        covey.processorMillis() / count,
        empty.processorMillis() / count);
  }

  /** The text of {@code many.Type<number>}, whose system adds one to its x. */
  static String source(int number) {
    String other = "Type" + number / 10;
    return """
    package many;
    import dev.covey.annotation.*;
    @Component @Reflect
    public record Type%1$d(float x, float y, int count, String name) {
      @GameSystem%2$s
      static void step(Type%1$dMut own%3$s) {
        own.setX(own.x() + 1);
      }
    }
    """
        .formatted(
            number,
            number == 0 ? "" : "(after = \"" + other + ".step\")",
            number == 0 ? "" : ", " + other + " other");
  }
}
