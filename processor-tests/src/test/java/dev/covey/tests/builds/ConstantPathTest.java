package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.annotation.ReflectPath;
import dev.covey.reflect.BoundPath;
import dev.covey.reflect.ParsedPath;
import dev.covey.reflect.TypeRegistry;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where the check of constant paths looks, and what it says. */
class ConstantPathTest {
  private static final String LAMP =
      """
      @Reflect public record Lamp(
          @ReflectField(name = "glow") float brightness,
          org.joml.Vector3fc place,
          List<Float> steps,
          @ReflectField(ignore = true) int cache) {}
      """;
  private static final String WATCH =
      """
      public class Watch<T> {
        public Watch() {}
        public Watch(@ReflectPath String path, @ReflectPath.Root Class<T> type) {}
        public static void all(@ReflectPath.Root Class<?> type, @ReflectPath String... paths) {}
        @ReflectPath.Root public void add(@ReflectPath String path) {}
      }
      """;
  private static final String MISSPELT =
      "return ParsedPath.parse(\"plcae.x\").bind(TypeRegistry.discover().get(lib.Lamp.class));";

  @TempDir Path folder;

  static <T> BoundPath<T> part(@ReflectPath.Root Class<T> type, @ReflectPath String path) {
    return ParsedPath.parse(path).bind(TypeRegistry.discover().get(type));
  }

  @Test
  void theAnnotationsChangeNothingAtRunTime() {
    assertThat(part(Vector3f.class, "y").getFloat(new Vector3f(1, 2, 3))).isEqualTo(2);
  }

  @Test
  void everyKindOfCallIsCheckedInAClassWithNoAnnotation() throws IOException {
    String text =
        """
        import lib.*; class User {
          static final String PLACE = "place";
          static final int LAST = 3;
          static final ParsedPath KEPT = ParsedPath.parse("x");
          static final class Lamps extends Watch<Lamp> {}
          Object made = new Watch<>("plac", Lamp.class); // warns
          Runnable later = () -> Watch.all(Lamp.class, "glow", "glo"); // warns
          <T> void use(ReflectType<Lamp> type, Class<T> any, Class<? extends Lamp> some, String s) {
            ParsedPath.parse("place.x").bind(type);
            ParsedPath.parse("place.w").bind(type); // warns
            ParsedPath.parse("place..x").bind(type); // warns
            ParsedPath.parse("place["); // warns
            Watch.all(Lamp.class, PLACE + '.' + "z", PLACE + "#" + (LAST - 1), s, PLACE + s);
            Watch.all(Lamp.class, User.PLACE + "#" + LAST); // warns
            Watch.all(Lamp.class, PLACE + "#" + (LAST << 1) / 2); // warns
            Watch.all(Lamp.class, LAST > 2 && !false ? "glow" : "no", "place." + (char) ('w' + 1));
            Watch.all(Lamp.class, LAST < 2 ? "glow" : "no"); // warns
            Watch.all(any, "no");
            Watch.all(some, "no");
            Watch.all(User.class, "no");
            new Watch<Lamp>().add("steps[7]");
            new Lamps().add("steps.x"); // warns
            KEPT.bind(TypeRegistry.discover().get(org.joml.Vector2f.class));
            KEPT.bind(type); // warns
            var local = ParsedPath.parse("no");
            local.bind(type); // warns
            ParsedPath changed = ParsedPath.parse("no");
            for (int i = 0; i < 2; i++) { if (i > 0) changed.bind(type); changed = KEPT; }
            new Object() { void inner() { Watch.all(Lamp.class, "no"); } }.inner(); // warns
          }
        }
        class Second { { Watch.all(Lamp.class, "no"); } } // warns
        """;
    List<String> lines = text.lines().toList();
    List<String> messages = game().source("game.User", text).javac();
    assertThat(warnings(messages))
        .map(message -> message.substring(0, message.indexOf(']') + 1))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).endsWith("// warns"))
                .mapToObj(i -> "User.java:" + (i + 1) + ": [COVEY120]")
                .toList());
  }

  @Test
  void theMessageSaysWhatToWrite() throws IOException {
    Project game =
        game()
            .main(
                """
                lib.Watch.all(lib.Lamp.class, "plcae.x", "brightness", "cache", "place.w", "glow.x");
                return null;
                """);
    assertThat(warnings(game.javac()))
        .satisfiesExactly(
            typo ->
                assertThat(typo)
                    .contains(
                        "At offset 5 of the path \"plcae.x\": Lamp has no field .plcae. Did you"
                            + " mean \"place\"? The fields are: glow, place, steps."),
            renamed -> assertThat(renamed).contains("Did you mean \"glow\"?"),
            ignored -> assertThat(ignored).contains("transient or ignored"),
            axis -> assertThat(axis).contains("no field .w. The fields are: x, y, z."),
            number -> assertThat(number).contains("paths do not enter float"));
  }

  @Test
  void theWarningFailsNoBuildAndCanBeSuppressed() throws Exception {
    Project game = game().main(MISSPELT);
    assertThat(game.forkedJavac(Project.COVEY, folder)).isEmpty();
    assertThatThrownBy(game::run).rootCause().hasMessageContaining("has no field .plcae");
    assertThat(game.javac(Project.processors(), List.of("-Acovey.suppress=COVEY120"))).isEmpty();
    game.main("@SuppressWarnings(\"COVEY120\") Object bad = ParsedPath.parse(\"]\"); return bad;");
    game.source(
        "game.Other",
        "@SuppressWarnings(\"COVEY120\") class Other { Object bad = ParsedPath.parse(\"]\"); }");
    assertThat(game.javac()).isEmpty();
  }

  @Test
  void underEclipseTheErrorComesAtRunTime() throws Exception {
    Project game = game().source("game.Watch", WATCH).main(MISSPELT);
    assertThat(game.ecj()).isEmpty();
    assertThatThrownBy(game::run).rootCause().hasMessageContaining("has no field .plcae");
  }

  @Test
  void aBuildToolsWrapperHidesNothing() throws IOException {
    List<Processor> wrapped = Project.processors().stream().map(ConstantPathTest::wrap).toList();
    assertThat(warnings(game().main(MISSPELT).javac(wrapped, List.of())))
        .singleElement()
        .asString()
        .contains("Did you mean \"place\"?");
  }

  @Test
  void codeThatDoesNotCompileGetsOnlyJavacsErrors() throws IOException {
    Project game =
        game()
            .main(
                "lib.Watch.all(Gone.class, \"x\", GONE + 1); lib.Watch.all(); return gone().x();");
    assertThat(game.javac()).isNotEmpty().noneMatch(message -> message.contains("COVEY"));
  }

  @Test
  void annotationsThatWouldCheckNothingAreReported() throws IOException {
    Project game =
        new Project(folder)
            .source(
                "game.Odd",
                """
                class Odd {
                  void a(@ReflectPath int path) {}
                  void b(@ReflectPath.Root Class<?> x, @ReflectPath.Root Class<?> y) {}
                  void c(@ReflectPath.Root Object x, @ReflectPath String path) {}
                  @ReflectPath.Root void d(@ReflectPath String path) {}
                  static void e(@ReflectPath.Root Class<?> x) {}
                }
                """);
    assertThat(warnings(game.javac()))
        .allMatch(message -> message.contains("[COVEY121]"))
        .satisfiesExactly(
            a -> assertThat(a).contains(":2:", "String or String..."),
            b -> assertThat(b).contains(":3:", "keep one"),
            c -> assertThat(c).contains(":4:", "with a type argument"),
            d -> assertThat(d).contains(":5:", "a generic type"),
            e -> assertThat(e).contains(":6:", "no path"));
  }

  private Project game() throws IOException {
    Project library =
        new Project(folder.resolve("library")).source("lib.Lamp", LAMP).source("lib.Watch", WATCH);
    assertThat(library.javac()).isEmpty();
    return new Project(folder.resolve("game"), library);
  }

  private static List<String> warnings(List<String> messages) {
    return messages.stream().filter(message -> !message.contains("-Werror")).toList();
  }

  /** Hands a processor its environment behind a proxy, as build tools do. */
  private static Processor wrap(Processor processor) {
    return (Processor)
        Proxy.newProxyInstance(
            ConstantPathTest.class.getClassLoader(),
            new Class<?>[] {Processor.class},
            (proxy, method, arguments) ->
                method.getName().equals("init")
                    ? method.invoke(processor, hide((ProcessingEnvironment) arguments[0]))
                    : method.invoke(processor, arguments));
  }

  private static Object hide(ProcessingEnvironment environment) {
    return Proxy.newProxyInstance(
        ConstantPathTest.class.getClassLoader(),
        new Class<?>[] {ProcessingEnvironment.class},
        (proxy, method, arguments) -> method.invoke(environment, arguments));
  }
}
