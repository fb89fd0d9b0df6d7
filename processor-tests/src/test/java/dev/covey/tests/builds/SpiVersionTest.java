package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.covey.reflect.spi.SpiVersion;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpiVersionTest {
  private static final String CHECK = "requireSpi(" + SpiVersion.CURRENT + ");";

  /** The classes that the first release's runtime lacks. */
  private static final Set<String> ADDED =
      Set.of(
          "dev.covey.reflect.spi.SpiVersion",
          "dev.covey.ecs.spi.GeneratedSystem",
          "dev.covey.ecs.spi.PerEntitySystem");

  @TempDir Path folder;
  private Project project;

  @BeforeEach
  void compile() throws IOException {
    project =
        new Project(folder)
            .source(
                "game.Rules",
                """
                public class Rules {
                  @Component record Score(int points) {}
                  @GameSystem static void gain(ScoreMut score) { score.setPoints(7); }
                  public static void index() { new World().spawn(new Score(0)); }
                  public static void plugin() { RulesSystems.gain(); }
                }
                """)
            .main(
                """
                App app = new App().addPlugins(new RulesSystems());
                Entity entity = app.world().spawn(new Rules.Score(0));
                app.update();
                return app.world().get(entity, Rules.Score.class).points();
                """);
    assertThat(project.javac()).isEmpty();
  }

  @Test
  void codeThatNeedsALaterVersionIsToldSo() throws Exception {
    int later = SpiVersion.CURRENT + 1;
    rewriteChecks(text -> text.replace(CHECK, "requireSpi(" + later + ");"));

    assertThatThrownBy(project::run)
        .rootCause()
        .isInstanceOf(IllegalStateException.class)
        .hasMessageStartingWith("covey-runtime is too old: game.")
        .hasMessageContaining(
            "needs spi version " + later + ", and it has version " + SpiVersion.CURRENT);
  }

  @Test
  void codeThatStatesNoVersionRuns() throws Exception {
    rewriteChecks(text -> text.replace(CHECK, ""));

    assertThat(project.run()).isEqualTo("7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"index", "plugin"})
  void aRuntimeThatKnowsNoVersionsIsCalledTooOld(String wayIn) throws Exception {
    try (FirstRuntime loader = new FirstRuntime()) {
      assertThatThrownBy(() -> loader.loadClass("game.Rules").getMethod(wayIn).invoke(null))
          .cause()
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("too old: this code needs spi version " + SpiVersion.CURRENT);
    }
  }

  /** Edits the index and the plugin, and compiles them again without the processor. */
  private void rewriteChecks(UnaryOperator<String> edit) throws IOException {
    int edited = 0;
    for (String file : Project.filesIn(project.generated)) {
      String text = Files.readString(project.generated.resolve(file));
      if (text.contains(CHECK)) {
        String name = file.replace(".java", "").replace('/', '.');
        String members = edit.apply(text).replace("package game;", "");
        assertThat(project.source(name, members).javac(List.of(), List.of("-proc:none"), name))
            .isEmpty();
        edited++;
      }
    }
    assertThat(edited).isEqualTo(2);
  }

  /** Loads the game so that it cannot see what has been added to the runtime. */
  private final class FirstRuntime extends URLClassLoader {
    FirstRuntime() throws IOException {
      super(new URL[] {project.classes.toUri().toURL()}, SpiVersionTest.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (ADDED.contains(name)) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }
}
