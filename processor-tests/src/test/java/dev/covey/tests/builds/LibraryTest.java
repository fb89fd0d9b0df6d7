package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A game that knows its library only as class files. */
class LibraryTest {
  private Project game;

  @BeforeEach
  void compileLibrary(@TempDir Path folder) throws IOException {
    Project library =
        new Project(folder.resolve("library"))
            .source("lib.Pos", "@Component @Reflect public record Pos(int x) {}")
            .source("lib.Speed", "@Component public record Speed(int x) {}")
            .source("lib.Frozen", "@Component public record Frozen() {}")
            .source(
                "lib.Mover",
                "@QueryData @Without(Frozen.class) public record Mover(PosMut pos, Speed speed) {}")
            .source(
                "lib.Physics",
                """
                public class Physics {
                  @GameSystem static void move(Query<Mover> movers) {
                    for (Mover m : movers) m.pos().setX(m.pos().x() + m.speed().x());
                  }
                }\
                """);
    assertThat(library.javac()).isEmpty();
    game = new Project(folder.resolve("game"), library);
  }

  @Test
  void aQueryTypeKeepsItsWrites() throws IOException {
    game.source(
        "game.Rules",
        "class Rules { @GameSystem static void f(Query<lib.Mover> a, Query<lib.Pos> b) {} }");
    assertThat(game.javac()).singleElement().asString().contains("Rules.java:1: [COVEY001]", "Pos");
  }

  @Test
  void aQueryTypeKeepsItsReadsAndFilters() throws IOException {
    game.source(
        "game.Rules",
        """
        class Rules {
          @GameSystem static void reads(Query<lib.Mover> a, Query<lib.Speed> b) {}
          @GameSystem static void apart(Query<lib.Mover> a, @With(lib.Frozen.class) Query<lib.PosMut> b) {}
        }\
        """);
    assertThat(game.javac()).isEmpty();
  }

  @Test
  void aSystemKeepsItsAccess() throws Exception {
    game.source(
            "game.Rules",
            """
            class Rules {
              @GameSystem static void clashes(lib.Pos pos) {}
              @GameSystem static void sharesARead(lib.Speed speed) {}
              @GameSystem @With(lib.Frozen.class) static void apart(lib.Pos pos) {}
            }\
            """)
        .main(
            """
            App app = new App().addPlugins(new lib.PhysicsSystems(), new RulesSystems());
            app.update();
            return app.world().schedule(Update.class).ambiguities();
            """);
    assertThat(game.javac()).isEmpty();
    assertThat(game.run())
        .contains("move", "clashes", "Pos")
        .doesNotContain("sharesARead", "apart");
  }

  @Test
  void anEmbeddedComponentReusesTheLibrarysCode() throws Exception {
    game.source(
            "game.Home", "@Component @Reflect @Require(lib.Speed.class) record Home(lib.Pos at) {}")
        .main(
            """
            App app = new App().addPlugins(new lib.PhysicsSystems());
            Entity e = app.world().spawn(new Home(new lib.Pos(4)), new lib.Pos(1));
            app.world().insert(e, new lib.Speed(2));
            app.update();
            ReflectType<Home> type = TypeRegistry.discover().get(Home.class);
            return List.of(type.fromReflect(type.toDynamic(app.world().get(e, Home.class))), app.world().get(e, lib.Pos.class));
            """);
    assertThat(game.javac()).isEmpty();
    assertThat(Project.filesIn(game.generated))
        .isNotEmpty()
        .allMatch(file -> file.startsWith("game/Home"));
    assertThat(game.run()).isEqualTo("[Home[at=Pos[x=4]], Pos[x=3]]");
  }
}
