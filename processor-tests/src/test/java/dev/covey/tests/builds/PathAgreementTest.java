package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The check of constant paths refuses what the running program refuses, and nothing else. */
class PathAgreementTest {
  private static final Pattern WARNING =
      Pattern.compile("\\[COVEY120] At offset (\\d+) of the path \"(.*?)\": ");

  private static final String TYPES =
      """
      import org.jspecify.annotations.Nullable; import org.joml.*;
      public class Types {
        public enum Plain { A }
        @Reflect public enum Named { B }
        @Reflect public record Point(@ReflectField(name = "u", aliases = "old") float x, int y) {}
        @Reflect(tuple = true) public record Pair(Point first, @Nullable Point second) {}
        @Reflect(tuple = true) public record Empty() {}
        @Reflect(opaque = true) public record Sealed(int x) {}
        @Reflect public record Box<T>(T value, @Nullable T spare, List<T> more) {}
        public static class Base { public int x; public transient int gone; }
        @Reflect public static class Heir extends Base { public Point y = new Point(0, 0); }
        public record Foreign(int x, Point y) {}
        @Reflect(mirror = Foreign.class)
        public record ForeignMirror(@ReflectField(name = "u") int x, Point y) {}
        @Reflect public sealed interface Tree<T> {
          record Bare<T>() implements Tree<T> {}
          record Leaf<T>(T value, int x) implements Tree<T> {}
          record Fork<T>(Tree<T> value, Pair y) implements Tree<T> {}
          @Reflect(tuple = true) record Twig<T>(Point first) implements Tree<T> {}
        }
        @Reflect public record All(
            Plain plain, Named named, Point point, Pair pair, Empty empty, Sealed sealed,
            Box<Point> box, Box<@Nullable Pair> boxes, Heir heir, Foreign foreign, Tree<Point> tree,
            Optional<Point> maybe, Optional<Optional<Pair>> twice, OptionalInt count,
            @Nullable Point nullable, List<@Nullable Point> list, Deque<Pair> deque,
            Collection<int[]> rows, Point[][] grid, Set<Point> set, Map<String, Point> map,
            Map.Entry<String, Point> entry, String text, Float boxed, UUID id,
            Vector2i v2, Vector3fc v3, Vector4L v4, Quaterniondc turn, Matrix2f m2, Matrix3dc m3,
            Matrix4fc m4, Matrix3x2f m32, Matrix4x3fc m43) {}
      }
      """;

  /** Tries every step after each path that works, and then random text. */
  private static final String EXPLORE =
      """
      ReflectType<lib.Types.All> type = TypeRegistry.discover().get(lib.Types.All.class);
      List<String> steps = List.of(".x", ".y", ".z", ".w", ".u", ".old", ".gone", ".value",
          ".spare", ".more", ".first", ".m11", ".m21", ".m23", ".m32", ".0", ".1", ".2", "#0", "#2",
          "#5", "#11", "[0]");
      Map<String, String> verdicts = new LinkedHashMap<>();
      Deque<String> open = new ArrayDeque<>(List.of("", "#33", "#34", "a".repeat(1025)));
      ((FieldsType<?>) type).fields().forEach(field -> open.add(field.name()));
      Random random = new Random(1);
      String[] bits = {".", "#", "[", "]", "0", "01", "-1", "2147483647", "2147483648", "list", " "};
      for (int i = 0; i < 300; i++) {
        open.add(String.join("", random.ints(1 + i % 5, 0, bits.length).mapToObj(n -> bits[n]).toList()));
      }
      while (!open.isEmpty()) {
        String path = open.poll();
        try {
          BoundPath<?> bound = ParsedPath.parse(path).bind(type);
          boolean fits = bound.type().isPresent() || Variants.have(type, bound.path().steps());
          verdicts.put(path, fits ? "fits" : "no variant");
          int depth = bound.path().steps().size();
          if (fits && depth > 0 && depth < 5 && (depth < 2 || random.nextInt(depth * depth) < 2)) {
            steps.forEach(step -> open.add(path + step));
          }
        } catch (PathException e) {
          verdicts.put(path, "" + e.offset());
        }
      }
      StringJoiner lines = new StringJoiner("\\n");
      verdicts.forEach((path, verdict) -> lines.add(path + "=" + verdict));
      return lines;
      """;

  /** A bound path has no type both when no variant fits and when several disagree. */
  private static final String VARIANTS =
      """
      class Variants {
        static boolean have(ReflectType<?> type, List<PathStep> steps) {
          try {
            if (ParsedPath.of(steps).bind(type).type().isPresent()) return true;
          } catch (PathException e) {
            return false;
          }
          List<PathStep> rest = steps.subList(1, steps.size());
          if (type instanceof EnumType<?> choice) {
            return choice.variants().stream().anyMatch(each -> have(each.data(), steps));
          }
          return have(ParsedPath.of(steps.subList(0, 1)).bind(type).type().orElseThrow(), rest);
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theCompilerAndTheRuntimeAgreeFromSourceAndFromAJar() throws Exception {
    Project library = new Project(folder.resolve("library")).source("lib.Types", TYPES);
    assertThat(library.javac()).isEmpty();
    Project explorer =
        new Project(folder.resolve("explorer"), library)
            .source("game.Variants", VARIANTS)
            .main(EXPLORE);
    assertThat(explorer.javac()).isEmpty();
    Map<String, String> verdicts =
        explorer
            .run()
            .lines()
            .map(line -> line.split("=", -1))
            .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    assertThat(verdicts).hasSizeGreaterThan(2000).containsValue("no variant");
    assertThat(verdicts.values()).filteredOn("fits"::equals).hasSizeGreaterThan(200);

    assertAgrees(new Project(folder.resolve("jar"), library), verdicts);
    // The types come first, so javac has already lowered them when it reaches the paths.
    assertAgrees(new Project(folder.resolve("source")).source("lib.Types", TYPES), verdicts);
  }

  private static void assertAgrees(Project project, Map<String, String> verdicts)
      throws IOException {
    String calls =
        verdicts.keySet().stream()
            .map(path -> "ParsedPath.parse(\"" + path + "\").bind(type);\n")
            .collect(Collectors.joining());
    project.source(
        "use.Use", "class Use { void all(ReflectType<lib.Types.All> type) {" + calls + "} }");
    Map<String, String> offsets = new HashMap<>();
    for (String message : project.javac(Project.processors(), List.of("-Xmaxwarns", "99999"))) {
      Matcher warning = WARNING.matcher(message);
      if (warning.find()) {
        offsets.put(warning.group(2), warning.group(1));
      } else {
        assertThat(message).contains("-Werror");
      }
    }
    List<String> disagreements = new ArrayList<>();
    verdicts.forEach((path, verdict) -> {
      String shown = path.length() > 160 ? path.substring(0, 160) + "..." : path;
      String found = offsets.getOrDefault(shown, "fits");
      if (verdict.equals("no variant") ? found.equals("fits") : !found.equals(verdict)) {
        disagreements.add(path + ": " + verdict + " at run time, but " + found);
      }
    });
    assertThat(disagreements).isEmpty();
  }
}
