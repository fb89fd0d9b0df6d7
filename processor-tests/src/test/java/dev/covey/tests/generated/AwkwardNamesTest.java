package dev.covey.tests.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AwkwardNamesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"", "game", "row", "Main"})
  void namesThatGeneratedCodeAlsoUsesWork(String packageName) throws Exception {
    String main =
        """
        public class Main {
          @Component @Reflect record World(int row, int size, List get, left.Pos a, right.Pos b) {}
          @GameSystem static void add(WorldMut row, left.Pos table, right.Pos rows) {
            row.setSize(row.row() + table.x() + rows.x() + row.get_().value());
          }
          public static Object run() {
            var app = new dev.covey.app.App().addPlugins(new MainSystems());
            var a = new left.Pos(10);
            var b = new right.Pos(100);
            var e = app.world().spawn(new World(1, 0, new List(1000), a, b), a, b);
            app.update();
            var type = dev.covey.reflect.TypeRegistry.discover().get(World.class);
            return type.fromReflect(type.toDynamic(app.world().get(e, World.class))).size();
          }
        }
        """;
    String pos = "@Component @Reflect public record Pos(int x) {}";
    List<Source> sources =
        List.of(
            Source.of("left", "Pos", pos),
            Source.of("right", "Pos", pos),
            Source.of(packageName, "List", "@Reflect record List(int value) {}"),
            Source.of(packageName, "Override", "class Override {}"),
            Source.of(packageName, "Entity", "@Component record Entity() {}"),
            Source.of(packageName, "Main", main));
    assertThat(
            Batch.compile(folder, sources)
                .run(packageName.isEmpty() ? "Main" : packageName + ".Main"))
        .isEqualTo("1111");
  }

  @Test
  void identifiersAndDocsComeThroughIntact() throws Exception {
    String main =
        """
        public class Main {
          /** Größe "$L" '位' *&#47; \\n */
          @Component @Reflect record A$B(int größe, int $T, int 𝒳, @ReflectField(name = "*/\\"é") int x) {}
          /** 𝒳 "$1S" */
          @ReflectFunction(name = "f") static void é$() {}
          @GameSystem static void 位置$(A$BMut é) { é.setGröße(é.$T() + é.𝒳()); }
          public static Object run() {
            var app = new dev.covey.app.App().addPlugins(new MainSystems());
            var e = app.world().spawn(new A$B(0, 1, 2, 0));
            app.update();
            var type = Main_A$B_Reflect.TYPE;
            return ~List.of(
                app.world().get(e, A$B.class).größe(),
                type.typePath(),
                type.docs(),
                type.fields().stream().map(field -> field.name()).toList(),
                dev.covey.reflect.function.FunctionRegistry.discover().get("f").signatures().get(0).docs());
          }
        }
        """;
    assertThat(Batch.compile(folder, List.of(Source.of("game", "Main", main))).run("game.Main"))
        .isEqualTo(
            "[3, game.Main.A$B, Größe \"$L\" '位' *&#47; \\n, [größe, $T, 𝒳, */\"é], 𝒳 \"$1S\"]");
  }

  @Test
  void privateNestedAndGenericTypesWorkOrAreReportedAtTheirLine() throws IOException {
    List<Source> sources = new ArrayList<>();
    List<Source> hidden = new ArrayList<>();
    for (String annotation :
        "Component Reflect Bundle Event Message QueryData SystemParam".split(" ", -1)) {
      String field = annotation.equals("SystemParam") ? "#Commands x" : "#Name x";
      for (String form :
          List.of(
              "static class In { %s record A(%s) {} }",
              "%s private record A(%s) {}",
              "private static class In { %s record A(%s) {} }",
              "%s record A<T>(%s) {}",
              "%s class A { %s; }")) {
        Source source =
            Source.of(
                "p" + sources.size(),
                "Game",
                "class Game {\n" + form.formatted("@" + annotation, field) + "}");
        sources.add(source);
        if (form.contains("private")) {
          hidden.add(source);
        }
      }
    }
    List<Batch.Problem> problems = Batch.compile(folder, sources).problems();
    assertThat(problems)
        .allSatisfy(each ->
            assertThat(each.text()).contains("/Game.java:3: [COVEY").doesNotContain("COVEY039"));
    List<Source> refused = problems.stream().map(Batch.Problem::source).toList();
    assertThat(refused)
        .containsAll(hidden)
        .noneMatch(each -> each.text().contains("{\nstatic class In"));
    sources.removeAll(refused);
    assertThat(Batch.compile(folder, sources).problems()).isEmpty();
  }

  @Test
  void aTypeThatGeneratedCodeCannotNameIsReported() throws IOException {
    List<Source> sources =
        List.of(
            Source.of("", "Values_", "@Component record Values_(int x) {}"),
            Source.of("game", "row", "interface row { @GameSystem static void go() {} }"));
    assertThat(Batch.compile(folder, sources).problems())
        .hasSize(2)
        .allSatisfy(each -> assertThat(each.text()).contains("COVEY004", "Rename"));
  }
}
