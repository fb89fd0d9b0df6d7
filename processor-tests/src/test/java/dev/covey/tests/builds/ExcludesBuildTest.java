package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExcludesBuildTest {
  private static final String KINDS =
      """
      @Component record Pos(int x) {}
      @Component @Excludes(Enemy.class) record Player() {}
      @Component record Enemy() {}
      @Component @Require(Enemy.class) record Boss() {}
      @Component record Tree() {}
      """;

  @ParameterizedTest
  @EnumSource(names = {"JAVAC_FOR_17", "ECJ"})
  void exclusionsHoldAcrossALibrary(Compiler compiler, @TempDir Path folder) throws Exception {
    Project library =
        new Project(folder.resolve("library"))
            .source("lib.Wall", "@Component public record Wall() {}")
            .source("lib.Door", "@Component @Excludes(Wall.class) public record Door() {}")
            .source("lib.Gate", "@Component @Require(Door.class) public record Gate() {}");
    assertThat(compiler.compile(library)).isEmpty();
    Project game =
        new Project(folder.resolve("game"), library)
            .source(
                "game.Rules",
                """
                class Rules {
                  @Component record Pos(int x) {}
                  @Component @Excludes({lib.Wall.class, lib.Door.class}) record Hero() {}
                  @GameSystem static void three(
                      @With(Hero.class) Query<PosMut> heroes,
                      @With(lib.Wall.class) Query<PosMut> walls,
                      @With(lib.Gate.class) Query<PosMut> gates) {}
                  @GameSystem @With(Hero.class) static void hero(PosMut pos) {}
                  @GameSystem @With(lib.Gate.class) static void gate(PosMut pos) {}
                }
                """)
            .main(
                """
                App app = new App().addPlugins(new RulesSystems());
                String ambiguities = app.world().schedule(Update.class).ambiguities().size() + " ";
                try {
                  return app.world().spawn(new lib.Gate(), new Rules.Hero());
                } catch (IllegalArgumentException e) {
                  return ambiguities + e.getMessage();
                }
                """);
    assertThat(compiler.compile(game)).isEmpty();
    // The first system conflicts with each of the others, but those not with each other.
    assertThat(game.run())
        .startsWith("2 A new entity cannot get both")
        .contains("lib.Gate requires lib.Door, and game.Rules.Hero excludes lib.Door");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void whatCanNeverWorkIsAnError(Compiler compiler, @TempDir Path folder) throws IOException {
    Project game =
        new Project(folder)
            .source(
                "game.Rules",
                "class Rules {"
                    + KINDS
                    + """
                    @Component @Excludes(Self.class) record Self() {}
                    @Component @Require(Boss.class) @Excludes(Enemy.class) record Spy() {}
                    @Component @Require({Player.class, Enemy.class}) record Torn() {}
                    @Component @Excludes(String.class) record Odd() {}
                    @Excludes(Enemy.class) record Plain() {}
                    @Bundle record Inner(Boss boss) {}
                    @Bundle record Both(Player player, Inner inner) {}
                    @GameSystem @With(Boss.class) static void never(Player player) {}
                    }
                    """);
    assertThat(compiler.compile(game))
        .contains(
            "[COVEY057] Self excludes itself",
            "[COVEY057] No entity could have Spy: Spy requires Enemy, and Spy excludes Enemy.",
            "[COVEY057] No entity could have Torn",
            "[COVEY007] @Excludes on Odd names java.lang.String",
            "[COVEY057] Plain has @Excludes, but is not a component",
            "[COVEY058] No entity could take the bundle Both: it holds Player in `player` and Boss in `inner.boss`",
            "[COVEY022] never can match no entity: it needs both Player and Boss, but Boss requires Enemy, and Player excludes Enemy.");
  }

  @Test
  void theProposedExclusionCompiles() {
    String system =
        "@GameSystem static void f(@With(Tree.class) Query<PosMut> a, @With(Enemy.class) Query<Pos> b) {}";
    assertThat(Program.of(KINDS + system).errors())
        .singleElement()
        .asString()
        .contains("COVEY001", "put @Excludes(Enemy.class) on Tree.");
    Program.of(KINDS.replace("record Tree", "@Excludes(Enemy.class) record Tree") + system)
        .compiles();
  }

  @Test
  void noExclusionIsProposedWhereItCouldNotHelp() {
    String systems =
        """
        @GameSystem static void requires(@With(Boss.class) Query<PosMut> a, @With(Enemy.class) Query<Pos> b) {}
        @GameSystem static void all(@With(Player.class) Query<PosMut> a, Query<Pos> b) {}
        @GameSystem static void either(
            @With(Player.class) Query<PosMut> a, @Or(with = {Enemy.class, Tree.class}) Query<Pos> b) {}
        """;
    assertThat(Program.of(KINDS + systems).errors())
        .hasSize(3)
        .allSatisfy(error -> assertThat(error).contains("COVEY001").doesNotContain("@Excludes"));
  }

  @Test
  void theLinkStepFindsNoAmbiguityBetweenRivals() {
    String systems =
        """
        @GameSystem @With(Player.class) static void player(PosMut pos) {}
        @GameSystem @Or(with = {Enemy.class, Boss.class}) static void foe(PosMut pos) {}
        """;
    String option = "-Acovey.ambiguities=true";
    assertThat(Program.withOptions(KINDS + systems, option).warnings()).isEmpty();
    String undeclared = KINDS.replace("@Excludes(Enemy.class)", "");
    assertThat(Program.withOptions(undeclared + systems, option).warnings()).hasSize(1);
  }
}
