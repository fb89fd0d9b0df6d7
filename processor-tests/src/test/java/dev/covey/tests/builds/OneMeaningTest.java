package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A type means the same as source, as an earlier build's class file and in a library's jar. */
class OneMeaningTest {
  private static final String NULLABLE = "import org.jspecify.annotations.Nullable; ";

  private static final String MEANING =
      """
      lib.Item: Sword(int power) 'Cuts.', Bow(int range 'In paces.', java.lang.String? maker), Amulet() 'Shines.'
      game.Hero: java.lang.Integer? charm 'What is carried.', java.util.List<java.lang.String?> names, \
      int y, int x
      lib.Mood: SAD 'Low.', ANGRY, GLAD
      lib.Shape: Square(int side), Circle(int radius)
      lib.Size: int height, int width
      Size 3 by 4, Hero at 1 2
      Ring[slot=Slot[gem=null], at=Vec[x=6.0, y=2.0], level=Level[n=1]]
      """;

  @TempDir Path folder;

  /** Nothing here is in the order of its name, and only some of it is annotated. */
  private static Project withParts(Project project) throws IOException {
    return project
        .source(
            "lib.Item",
            NULLABLE
                + """
                @Reflect public sealed interface Item permits Item.Bow, Amulet, Item.Sword {
                  /** Cuts. */ record Sword(int power) implements Item {}
                  /** @param range In paces. */ record Bow(int range, @Nullable String maker) implements Item {}
                }\
                """)
        .source("lib.Amulet", "/** Shines. */ public record Amulet() implements Item {}")
        .source(
            "lib.Base",
            NULLABLE
                + """
                public class Base<T> {
                  /** What is carried. */ public T charm;
                  public List<@Nullable String> names = new ArrayList<>();
                }\
                """)
        .source("lib.Lower", "public class Lower<U> extends Base<U> {}")
        .source("lib.Middle", NULLABLE + "public class Middle extends Lower<@Nullable Integer> {}")
        .source("lib.Mood", "public enum Mood { /** Low. */ SAD, ANGRY, GLAD }")
        .source(
            "lib.Shape",
            """
            public sealed interface Shape permits Shape.Circle, Shape.Square {
              record Square(int side) implements Shape {}
              record Circle(int radius) implements Shape {}
            }\
            """)
        .source(
            "lib.Size",
            """
            public final class Size {
              public final int width, height;
              public Size(int width, int height) { this.width = width; this.height = height; }
            }\
            """)
        .source("lib.Box", NULLABLE + "@Reflect public record Box<T>(@Nullable T item) {}")
        .source("lib.Vec", "public record Vec(float x, float y) {}")
        .source("lib.Level", "public record Level(int n) { public Level { n = Math.max(n, 1); } }")
        .source("lib.Slot", NULLABLE + "public record Slot(@Nullable Vec gem) {}")
        .source(
            "lib.Named",
            NULLABLE
                + "public interface Named { /** Renames. */ @Nullable String rename(String to, @Nullable String why); }");
  }

  private static Project withUsers(Project project) throws IOException {
    return withUsers(project, "lib.Item.class,");
  }

  private static Project withUsers(Project project, String shown) throws IOException {
    return project
        .source(
            "game.Hero",
            """
            @Reflect public class Hero extends lib.Middle {
              final int y, x;
              Hero(int x, int y) { this.x = x; this.y = y; }
            }\
            """)
        .source(
            "game.Mirrors",
            """
            class Mirrors {
              @Reflect(mirror = lib.Mood.class) enum OfMood {}
              @Reflect(mirror = lib.Shape.class) record OfShape() {}
              @Reflect(mirror = lib.Size.class) record OfSize(int height, int width) {}
              @ReflectInterface interface Pet extends lib.Named {}
            }\
            """)
        .source(
            "game.Ring", "@Component record Ring(lib.Slot slot, lib.Vec at, lib.Level level) {}")
        .source(
            "game.Rules",
            """
            class Rules {
              @GameSystem static void shift(Chunk chunk, RingMut ring) { ring.atXColumn(chunk)[chunk.from()] += 5; }
              @GameSystem static void drop(RingMut lowered) { lowered.setLevelN(-3); }
            }\
            """)
        .source(
            "game.Text",
            """
            class Text {
              static String of(ReflectType<?> type) {
                return type.typePath() + ": " + (type instanceof EnumType<?> choice
                    ? String.join(", ", choice.variants().stream().map(v -> of(type, v)).toList())
                    : of((FieldsType<?>) type)) + "\\n";
              }
              static String of(ReflectType<?> type, VariantInfo<?> variant) {
                String fields = type.key().toString().contains("Mood") ? "" : "(" + (variant.isUnit() ? "" : of(variant.data())) + ")";
                return variant.name() + fields + docs(variant.docs());
              }
              static String of(FieldsType<?> type) {
                return String.join(", ", type.fields().stream()
                    .map(f -> f.type().typePath() + " " + f.name() + docs(f.docs())).toList());
              }
              static String docs(String docs) { return docs.isEmpty() ? "" : " '" + docs + "'"; }
            }\
            """)
        .main(
            """
            TypeRegistry types = TypeRegistry.discover();
            String text = "";
            for (Class<?> each : List.of(SHOWN Hero.class, lib.Mood.class, lib.Shape.class, lib.Size.class)) {
              text += Text.of((ReflectType<?>) types.get(each));
            }
            lib.Size size = types.get(lib.Size.class).deepClone(new lib.Size(3, 4));
            Hero hero = types.get(Hero.class).deepClone(new Hero(1, 2));
            App app = new App().addPlugins(new RulesSystems());
            Entity ring = app.world().spawn(new Ring(new lib.Slot(null), new lib.Vec(1, 2), new lib.Level(5)));
            app.update();
            return text + "Size %d by %d, Hero at %d %d\\n".formatted(size.width, size.height, hero.x, hero.y)
                + app.world().get(ring, Ring.class) + "\\n";
            """
                .replace("SHOWN", shown));
  }

  @ParameterizedTest
  @EnumSource
  void sourceAndALibraryMeanTheSame(Compiler compiler) throws Exception {
    Project whole = withUsers(withParts(new Project(folder.resolve("whole"))));
    assertThat(compiler.compile(whole)).isEmpty();
    assertThat(whole.run()).isEqualTo(MEANING);

    Project library = withParts(new Project(folder.resolve("library")));
    assertThat(Compiler.JAVAC.compile(library)).isEmpty();
    Project game = withUsers(new Project(folder.resolve("game"), library));
    assertThat(compiler.compile(game)).isEmpty();
    assertThat(game.run()).isEqualTo(MEANING);
    String pet = "game/Mirrors_Pet_Interface.java";
    assertThat(Project.contentsOf(game.generated).get(pet))
        .contains("Renames.", "\"why\"")
        .isEqualTo(Project.contentsOf(whole.generated).get(pet));
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ECJ")
  void classFilesGiveTheCodeThatTheirSourceGave(Compiler compiler) throws Exception {
    Project project = withUsers(withParts(new Project(folder)));
    assertThat(Compiler.JAVAC.compile(project)).isEmpty();
    Map<String, String> fromSource = Project.contentsOf(project.generated);
    project.clearGenerated();

    List<String> annotated =
        List.of("lib.Item", "lib.Box", "game.Hero", "game.Mirrors", "game.Ring", "game.Rules");
    assertThat(compiler.javac(project, annotated)).isEmpty();

    assertThat(Project.contentsOf(project.generated)).isEqualTo(fromSource);
    assertThat(project.run()).isEqualTo(MEANING);
  }

  @ParameterizedTest
  @EnumSource
  void aLibraryBuiltWithoutTheProcessorLosesOnlyItsDocs(Compiler compiler) throws Exception {
    Project library =
        withParts(new Project(folder.resolve("library")))
            .source("lib.Item", "public interface Item {}")
            .source(
                "lib.Shape",
                "public sealed interface Shape { record Square(int side) implements Shape {}"
                    + " record Circle(int radius) implements Shape {} }");
    assertThat(library.javac(List.of(), List.of("-proc:none", "-g"))).isEmpty();
    Project game = withUsers(new Project(folder.resolve("game"), library), "");

    assertThat(compiler.compile(game)).isEmpty();

    assertThat(game.run()).isEqualTo(MEANING.replaceAll("lib.Item.*\n| '[^']*'", ""));
  }

  @Test
  void aLibrarysRecordThatGainsAConstructorIsNotBypassed() throws Exception {
    Project library = withParts(new Project(folder.resolve("library")));
    assertThat(library.javac()).isEmpty();
    Project game =
        new Project(folder.resolve("game"), library)
            .source("game.Spot", "@Component record Spot(lib.Vec at) {}")
            .source(
                "game.Rules",
                "class Rules { static float seen;"
                    + " @GameSystem static void f(SpotMut spot) { spot.setAtX(-1); seen = spot.atX(); } }")
            .main(
                "App app = new App().addPlugins(new RulesSystems());"
                    + " app.world().spawn(new Spot(new lib.Vec(1, 1))); app.update(); return Rules.seen;");
    assertThat(game.javac()).isEmpty();

    library.source(
        "lib.Vec", "public record Vec(float x, float y) { public Vec { x = Math.abs(x); } }");
    assertThat(library.javac("lib.Vec")).isEmpty();
    library.jar();

    assertThat(game.run()).isEqualTo("1.0");
  }
}
