package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds that are set up wrongly say how to set them up. */
class SetUpTest {
  private static final String SERVICE = "META-INF/services/dev.covey.reflect.spi.TypeIndex";

  @TempDir Path folder;

  @Test
  void withoutTheProcessorTheFirstUseGivesTheFix() throws Exception {
    Project project =
        new Project(folder).source("game.Pos", "@Component @Reflect record Pos(int x) {}");
    for (String use :
        List.of("new World().spawn(new Pos(1))", "TypeRegistry.discover().get(Pos.class)")) {
      assertThat(project.main("return " + use + ";").javac(List.of(), List.of("-proc:none")))
          .isEmpty();
      assertThatThrownBy(project::run)
          .cause()
          .hasMessageContainingAll("Pos", "did not run", "<annotationProcessorPaths>", "Gradle");
    }
  }

  @Test
  void anOverwrittenServiceFileIsNamedWithTheFix() throws Exception {
    Project library =
        new Project(folder.resolve("library"))
            .source("lib.Pos", "@Component public record Pos(int x) {}");
    assertThat(library.javac()).isEmpty();
    Project game =
        new Project(folder.resolve("game"), library)
            .source("game.Tag", "@Component record Tag() {}")
            .main(
                "World w = new World(); return w.get(w.spawn(new Tag(), new lib.Pos(1)), lib.Pos.class);");
    assertThat(game.javac()).isEmpty();
    Path merged = folder.resolve("merged");
    for (Path classes : List.of(library.classes, game.classes)) {
      for (String file : Project.filesIn(classes)) {
        Files.createDirectories(merged.resolve(file).getParent());
        Files.copy(
            classes.resolve(file), merged.resolve(file), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    List<Path> classPath = Stream.concat(Stream.of(merged), Project.COVEY.stream()).toList();

    assertThatThrownBy(() -> Project.run(classPath))
        .cause()
        .hasMessageContainingAll(
            "Pos",
            "was generated",
            SERVICE,
            "ServicesResourceTransformer",
            "mergeServiceFiles",
            "duplicatesStrategy");

    Files.write(
        merged.resolve(SERVICE),
        Files.readAllBytes(library.classes.resolve(SERVICE)),
        StandardOpenOption.APPEND);
    assertThat(Project.run(classPath)).isEqualTo("Pos[x=1]");
  }

  @Test
  void aModuleWithoutProvidesIsGivenTheDirective() throws Exception {
    String directive = "provides dev.covey.reflect.spi.TypeIndex with game.CoveyIndex;";
    // One module holds the service here, so the test does not depend on how Covey was packaged.
    Project project =
        new Project(folder)
            .source("game.Score", "@Resource record Score(int points) {}")
            .source("module-info", "module game {}");
    List<String> options = List.of("--add-reads", "game=ALL-UNNAMED");

    assertThat(project.javac(Project.processors(), options))
        .singleElement()
        .asString()
        .startsWith("module-info.java:1: [COVEY037]")
        .endsWith(directive);

    project.source("module-info", "module game { " + directive + " }");
    assertThat(project.javac(Project.processors(), options)).isEmpty();
  }
}
