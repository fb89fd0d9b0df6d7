package dev.covey.benchmarks.reflect;

import dev.covey.benchmarks.SourceJar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A jar of reflected records. */
final class TypeJar {
  static final String PACKAGE = "many";
  private static final int TYPES = 1000;
  private static final Pattern TYPE_ENTRY = Pattern.compile(PACKAGE + "/(Type\\d+)\\.class");

  private TypeJar() {}

  /** The jar of 1,000 types. */
  static Path cached() throws IOException, InterruptedException {
    return SourceJar.cached("discovery-types.jar", () -> sources(TYPES));
  }

  /** The name of the record in a jar entry, or null for any other entry. */
  static @Nullable String typeIn(String entry) {
    Matcher match = TYPE_ENTRY.matcher(entry);
    return match.matches() ? PACKAGE + "." + match.group(1) : null;
  }

  static void build(Path jar, int count) throws IOException, InterruptedException {
    SourceJar.build(jar, sources(count));
  }

  private static Map<String, String> sources(int count) {
    Map<String, String> sources = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      sources.put("Type" + i, source(i));
    }
    return sources;
  }

  private static String source(int number) {
    return """
    package %s;

    @dev.covey.annotation.Reflect
    public record Type%d(float x, int count, String name, java.util.List<String> tags, %s part) {}
    """
        .formatted(PACKAGE, number, number == 0 ? "long" : "Type" + number / 10);
  }
}
