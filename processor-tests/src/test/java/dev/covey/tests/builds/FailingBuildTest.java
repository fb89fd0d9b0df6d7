package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.processor.CoveyProcessor;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailingBuildTest {
  private static final String WRITES_A_READ =
      """
      class Game { @Resource static class Score { int value; }
        @GameSystem static void play(Res<Score> score) { score.get().value++; } }
      """;

  @TempDir Path folder;

  /**
   * Holds the compiler's environment as Gradle's wrapper does, or behind a proxy like IntelliJ's.
   */
  private static class Wrapper implements ProcessingEnvironment {
    private final ProcessingEnvironment delegate;

    Wrapper(ProcessingEnvironment delegate) {
      this.delegate = delegate;
    }

    @Override
    public Map<String, String> getOptions() {
      return delegate.getOptions();
    }

    @Override
    public Messager getMessager() {
      return delegate.getMessager();
    }

    @Override
    public Filer getFiler() {
      return delegate.getFiler();
    }

    @Override
    public Elements getElementUtils() {
      return delegate.getElementUtils();
    }

    @Override
    public javax.lang.model.util.Types getTypeUtils() {
      return delegate.getTypeUtils();
    }

    @Override
    public SourceVersion getSourceVersion() {
      return delegate.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return delegate.getLocale();
    }
  }

  private static <T> T proxy(Class<T> type, java.lang.reflect.InvocationHandler handler) {
    return type.cast(
        java.lang.reflect.Proxy.newProxyInstance(
            FailingBuildTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private List<String> compileWrapped(String source, UnaryOperator<ProcessingEnvironment> wrap)
      throws IOException {
    Processor covey = new CoveyProcessor();
    Processor wrapped =
        proxy(
            Processor.class,
            (self, method, arguments) ->
                method.getName().equals("init")
                    ? method.invoke(covey, wrap.apply((ProcessingEnvironment) arguments[0]))
                    : method.invoke(covey, arguments));
    return new Project(folder).source("game.Game", source).javac(List.of(wrapped), List.of());
  }

  @Test
  void bodiesAreSeenThroughAWrapper() throws IOException {
    assertThat(compileWrapped(WRITES_A_READ, Wrapper::new))
        .singleElement()
        .asString()
        .contains(":2: [COVEY035]");
  }

  @Test
  void bodiesAreSeenThroughAProxy() throws IOException {
    assertThat(
            compileWrapped(
                WRITES_A_READ,
                real ->
                    proxy(
                        ProcessingEnvironment.class,
                        (self, method, arguments) -> method.invoke(real, arguments))))
        .singleElement()
        .asString()
        .contains(":2: [COVEY035]");
  }

  @Test
  void eclipseSkipsBodiesQuietly() throws IOException {
    assertThat(new Project(folder).source("game.Game", WRITES_A_READ).ecj()).isEmpty();
  }

  @Test
  void eclipseShowsNoErrorInGeneratedCode() throws IOException {
    String source =
        """
        class Game { @Component @Require(Pos.class) record Pos(float x) {}
          @GameSystem static void play(PosMut one, Pos two) {} }
        """;
    assertThat(new Project(folder).source("game.Game", source).ecj())
        .contains("COVEY010", "COVEY001")
        .doesNotContain("generated" + File.separator);
  }

  @Test
  void anExceptionIsReportedAtTheTypeAndHidesNothing() throws IOException {
    List<String> messages =
        compileWrapped(
            "class Game {\n@Component record Pos(float x) {}\n@GameSystem static int play() { return 0; } }",
            real ->
                new Wrapper(real) {
                  @Override
                  public Filer getFiler() {
                    throw new IllegalStateException("no filer");
                  }
                });
    assertThat(messages)
        .anyMatch(each -> each.contains(":2: [COVEY039]") && each.contains("no filer"));
    assertThat(messages).anyMatch(each -> each.contains(":3: [COVEY029]"));
  }

  @Test
  void aCorrectedBuildReplacesTheStandIns() throws Exception {
    String source =
        "class Game { @Component %s record Pos(float x) {} @GameSystem static void play(PosMut pos) { pos.setX(2); } }";
    Project project =
        new Project(folder)
            .source("game.Game", source.formatted("@Require(Game.Pos.class)"))
            .main(
                "App app = new App().addPlugins(new GameSystems()); Entity it = app.world().spawn(new Game.Pos(1));"
                    + " app.update(); return app.world().get(it, Game.Pos.class);");
    assertThat(project.javac()).singleElement().asString().contains("COVEY010");
    project.source("game.Game", source.formatted(""));
    project.javac(
        Project.processors(),
        List.of("-Xlint:-processing", "-sourcepath", project.generated.toString()));
    assertThat(project.run()).isEqualTo("Pos[x=2.0]");
  }

  @Test
  void typesFromAJarAreChecked() throws IOException {
    Project library =
        new Project(folder.resolve("library"))
            .source(
                "lib.Lib",
                """
                public class Lib { @Component public record Pos(float x) {} @Component @Require(Pos.class) public record Body() {}
                  @Resource public static class Score { public int value; } @Event public record Boom() {}
                  @QueryData public record Moving(PosMut pos) {} @SystemParam public record Movers(Query<Moving> all) {} }
                """);
    assertThat(library.javac()).isEmpty();
    List<String> messages =
        new Project(folder.resolve("game"), library)
            .source(
                "game.Game",
                """
                import lib.Lib.*; class Game { @GameSystem static void a(Movers movers, Query<Pos> all) {}
                  @GameSystem static void b(@Without(Pos.class) Query<Body> none) {}
                  @GameSystem static void c(MessageReader<Boom> booms) {}
                  @GameSystem static void d(Res<Score> score) { score.get().value = 0; } }
                """)
            .javac();
    assertThat(messages).hasSize(4);
    assertThat(String.join("\n", messages))
        .contains(":1: [COVEY001]", ":2: [COVEY022]", ":3: [COVEY011]", ":4: [COVEY035]");
  }
}
