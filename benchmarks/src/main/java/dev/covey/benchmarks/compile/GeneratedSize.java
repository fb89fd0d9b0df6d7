package dev.covey.benchmarks.compile;

import dev.covey.benchmarks.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Adds up the class files of a game of reflected components, each with a system, by their kind. */
public final class GeneratedSize {
  private static final int PAIRS_PER_FILE = 4;
  private static final String OWN = "The game's own";

  /** Some class files. */
  record Size(int classes, long bytes) {
    Size plus(Size other) {
      return new Size(classes + other.classes, bytes + other.bytes);
    }
  }

  private GeneratedSize() {}

  /** Prints the table for 100 components and 100 systems. */
  public static void main(String[] arguments) throws IOException {
    Path work = Files.createTempDirectory("covey-size");
    try {
      Build build = Build.run(work, sources(100), Build.coveysProcessors());
      System.out.println("| Classes | Count | Bytes |\n|---|---:|---:|");
      Map<String, Size> kinds = byKind(build);
      kinds.forEach(GeneratedSize::print);
      kinds.remove(OWN);
      print("All generated", kinds.values().stream().reduce(Size::plus).orElseThrow());
      long lines = 0;
      for (Path file : Build.filesIn(build.generated(), ".java")) {
        lines += Files.readAllLines(file).size();
      }
      System.out.printf(Locale.ROOT, "%n%,d generated lines%n", lines);
    } finally {
      Folders.delete(work);
    }
  }

  static Map<String, Size> byKind(Build build) throws IOException {
    Map<String, Size> kinds = new TreeMap<>();
    for (Path file : Build.filesIn(build.classes(), ".class")) {
      kinds.merge(kindOf(file.getFileName().toString()), new Size(1, Files.size(file)), Size::plus);
    }
    return kinds;
  }

  static Map<String, String> sources(int pairs) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (int file = 0; file < pairs / PAIRS_PER_FILE; file++) {
      StringBuilder text = new StringBuilder("package game;\nimport dev.covey.annotation.*;\n");
      text.append("class Part").append(file).append(" {\n");
      for (int i = file * PAIRS_PER_FILE; i < (file + 1) * PAIRS_PER_FILE; i++) {
        text.append(
            """
            @Component @Reflect record C%1$d(float x, float y, int count) {}
            @GameSystem static void step%1$d(C%1$dMut own) { own.setX(own.x() + own.y()); }
            """
                .formatted(i));
      }
      sources.put("Part" + file, text + "}\n");
    }
    return sources;
  }

  private static String kindOf(String file) {
    if (file.matches("Part\\d+(\\$C\\d+)?\\.class")) {
      return OWN;
    }
    for (String ending :
        List.of("Mut", "Ref", "Values_", "_Component", "_Reflect", "_Body", "Systems")) {
      if (file.endsWith(ending + ".class")) {
        return "`*" + ending + "`";
      }
    }
    return "Index and markers";
  }

  private static void print(String kind, Size size) {
    System.out.printf(Locale.ROOT, "| %s | %,d | %,d |%n", kind, size.classes(), size.bytes());
  }
}
