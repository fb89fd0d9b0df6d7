package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EclipseCompilerTest {
  /** Nothing here is declared in the order of its name. */
  private static Project project(Path folder) throws IOException {
    Project library =
        new Project(folder.resolve("library"))
            .source("lib.Base", "public class Base { public int weight = 1; public int age = 2; }")
            .source("lib.Point", "@Reflect public record Point(int z, int a, int m) {}")
            .source("lib.Mood", "@Reflect public enum Mood { SAD, ANGRY, GLAD }");
    assertThat(library.javac()).isEmpty();
    return new Project(folder.resolve("game"), library)
        .source(
            "game.Types",
            """
            class Types {
              @Component @Reflect record Body(@Range(min = 0, max = 9) float y, lib.Point at, lib.Mood mood, Kind b) {}
              @Component @Reflect static class Bag extends lib.Base { int zinc; int apples; int milk; }
              @Reflect enum Kind { WOOD, AIR, STONE }
              @Reflect sealed interface Shape {
                record Square(int side) implements Shape {}
                record Circle(int radius) implements Shape {}
              }
              @Reflect(pathMethod = "path") record Slot<T>(T item) {
                static TypePath path(List<ReflectType<?>> of) { return TypePath.of("game.Slot"); }
              }
              @Component record Tag() {}
              @Resource static class Log { final List<String> lines = new ArrayList<>(); }
              @QueryData record Row(BodyMut body, Entity entity) {}

              @GameSystem static void second(ResMut<Log> log) { log.get().lines.add("declared first"); }
              @GameSystem static void first(ResMut<Log> log) { log.get().lines.add("declared second"); }
              @GameSystem static void lift(@With(Tag.class) Query<Row> rows) {
                for (Row row : rows) row.body().setY(5);
              }
            }\
            """)
        .main(
            """
            App app = new App().insertResource(new Types.Log()).addPlugins(new TypesSystems());
            Entity e = app.world().spawn(new Types.Tag(), new Types.Body(1, new lib.Point(1, 2, 3), lib.Mood.GLAD, Types.Kind.AIR));
            app.update();
            return app.world().get(e, Types.Body.class) + " " + app.world().resource(Types.Log.class).lines;
            """);
  }

  @Test
  void bothCompilersStoreReflectAndRunInTheSameOrder(@TempDir Path folder) throws Exception {
    Project javac = project(folder.resolve("javac"));
    Project ecj = project(folder.resolve("ecj"));
    assertThat(javac.javac()).isEmpty();
    assertThat(ecj.ecj()).isEmpty();

    List<String> files = Project.filesIn(javac.generated);
    assertThat(Project.filesIn(ecj.generated))
        .isEqualTo(files)
        .contains("game/Types_Bag_Reflect.java");
    for (String file : files) {
      // Only javac shows the lines of a source, and the bodies by which loops take short cuts.
      if (!file.matches(".*(_CoveyFacts|Systems)\\.java")) {
        assertThat(layoutIn(ecj, file)).as(file).isEqualTo(layoutIn(javac, file));
      }
    }
    assertThat(ecj.run())
        .isEqualTo(javac.run())
        .isEqualTo(
            "Body[y=5.0, at=Point[z=1, a=2, m=3], mood=GLAD, b=AIR] [declared first, declared second]");
  }

  private static String layoutIn(Project project, String file) throws IOException {
    return Files.readString(project.generated.resolve(file));
  }
}
