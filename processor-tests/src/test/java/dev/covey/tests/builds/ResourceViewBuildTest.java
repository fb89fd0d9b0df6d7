package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Resources by their own type and through views, with each compiler, and the names of the views.
 */
class ResourceViewBuildTest {
  @ParameterizedTest
  @EnumSource(Compiler.class)
  void theShortFormsRunAndViewsGiveWayToOlderNames(Compiler compiler, @TempDir Path folder)
      throws Exception {
    Project library =
        new Project(folder.resolve("library"))
            .source("lib.Score", "@Resource public record Score(int points) {}");
    assertThat(library.javac()).isEmpty();
    Project game =
        new Project(folder.resolve("game"), library)
            .source("game.OwnMut", "class OwnMut { static String name() { return \"own\"; } }")
            .source(
                "game.Types",
                """
                class Types {
                  @Resource record Own(int x) {}
                  @Resource @Component record Both(int x) {}
                  @Resource record Pos(String name) {}
                  static class Inner { @Component record Pos(int x) {} @Resource record Twin(int x) {} }
                  @Resource record Twin(int x) {}
                  @Resource(view = "Step") record Box(int get, int row, int dev, List<String> value) {}
                  @Resource record Slot<T>(T item) {}
                  @SystemParam record Rules(Slot<Integer> slot, StepMut step) {}

                  @GameSystem static void play(PosMut pos, BothMut both, Own own, Rules rules, lib.ScoreMut score) {
                    rules.step().setRow(rules.slot().item());
                    score.setPoints(pos.x() + both.x() + own.x() + rules.step().row());
                  }
                }\
                """)
            .main(
                """
                App app = new App().addPlugins(new TypesSystems()).insertResource(new lib.Score(0));
                app.insertResource(new Types.Own(100)).insertResource(new Types.Box(0, 0, 0, List.of()));
                app.world().insertResource(
                    dev.covey.reflect.TypeKey.<Types.Slot<Integer>>generic(Types.Slot.class, dev.covey.reflect.TypeKey.of(Integer.class)),
                    new Types.Slot<>(1000));
                app.world().spawn(new Types.Inner.Pos(1), new Types.Both(10));
                app.update();
                return OwnMut.name() + " " + app.world().resource(lib.Score.class).points();
                """);
    assertThat(compiler.compile(game)).isEmpty();
    assertThat(game.run()).isEqualTo("own 1111");
    assertThat(Project.filesIn(game.generated))
        .doesNotContain("game/TwinMut.java", "game/SlotMut.java", "game/OwnMut.java");
  }

  @Test
  void aViewThatGaveWayComesBackInAPartialBuild(@TempDir Path folder) throws Exception {
    Project game =
        new Project(folder)
            .source("game.Gem", "@Resource public record Gem(int carats) {}")
            .source("game.GemMut", "class GemMut {}");
    assertThat(game.javac()).isEmpty();
    game.delete("game.GemMut");
    game.source("shop.Shop", "class Shop { @GameSystem static void cut(game.GemMut gem) {} }");
    assertThat(game.javac("shop.Shop")).isEmpty();
  }

  @Test
  void aViewHidesNoClassThatIsUsedThroughAWildcard(@TempDir Path folder) throws Exception {
    Project game =
        new Project(folder)
            .source("other.OwnMut", "public class OwnMut { public static int one = 1; }")
            .source("other.Body", "@Component public record Body(int mass) {}")
            .source(
                "game.Types",
                """
                import other.*;
                class Types {
                  @Resource record Own(int x) {}
                  @Resource record Body(int x) {}
                  @GameSystem static void grow(BodyMut body) { body.setMass(OwnMut.one); }
                }\
                """);
    assertThat(game.javac()).isEmpty();

    game.source("game.Extra", "@Component record Extra() {}");
    assertThat(game.javac("game.Extra")).isEmpty();
    assertThat(Project.filesIn(game.generated)).doesNotContain("game/OwnMut.java");
  }
}
