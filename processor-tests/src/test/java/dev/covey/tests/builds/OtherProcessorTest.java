package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Repository;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherProcessorTest {
  private static final Path LOMBOK =
      Repository.ROOT.resolve("processor-tests/target/tools/lombok.jar");

  @TempDir Path folder;

  /** Writes a record and a component that holds it, after some rounds have passed. */
  @SupportedAnnotationTypes("*")
  private static final class Late extends AbstractProcessor {
    private final Iterator<String> types =
        List.of(
                "record First() {}",
                "@dev.covey.annotation.Reflect record Size(int width) {}",
                "@dev.covey.annotation.Component record Box(Size size) {}")
            .iterator();

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (types.hasNext()) {
        String type = types.next();
        String name = type.replaceAll(".*record (\\w+).*", "game.$1");
        try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          out.write("package game; " + type);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  private static List<Processor> withLate() {
    return Stream.concat(Stream.of(new Late()), Project.processors().stream()).toList();
  }

  @Test
  void aTypeFromALaterRoundIsWaitedForWithoutAWarning() throws Exception {
    Project project =
        new Project(folder)
            .source("game.Body", "@Component @Reflect record Body(Size size) {}")
            .source(
                "game.Grow",
                "class Grow { @GameSystem static void grow(BodyMut body, Box box) { body.set(new Body(box.size())); } }")
            .main(
                """
                App app = new App().addPlugins(new GrowSystems());
                Entity e = app.world().spawn(new Body(new Size(1)), new Box(new Size(7)));
                app.update();
                return app.world().get(e, Body.class);
                """);
    assertThat(project.javac(withLate(), List.of())).isEmpty();
    assertThat(project.run()).isEqualTo("Body[size=Size[width=7]]");
  }

  @Test
  void aTypeThatNeverAppearsIsReportedAtItsUser() throws Exception {
    Project project =
        new Project(folder).source("game.Body", "\n@Component record Body(Never size) {}");
    assertThat(project.javac(withLate(), List.of()))
        .allMatch(message -> message.startsWith("Body.java:2: "))
        .anyMatch(message -> message.contains("[COVEY002]") && message.contains("Never"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLombokComponentWorksInEitherOrder(boolean lombokFirst) throws Exception {
    Project project =
        new Project(folder)
            .source(
                "game.Bag",
                "@lombok.Data @Component @Reflect public class Bag { private int coins; private String owner = \"\"; }")
            .main(
                """
                Bag bag = new Bag();
                bag.setCoins(3);
                bag.setOwner("Ann");
                World world = new World();
                ReflectType<Bag> type = TypeRegistry.discover().get(Bag.class);
                return type.fromReflect(type.toDynamic(world.get(world.spawn(bag), Bag.class)));
                """);
    List<Path> processorPath = new ArrayList<>(Project.COVEY);
    processorPath.add(lombokFirst ? 0 : processorPath.size(), LOMBOK);
    assertThat(project.forkedJavac(processorPath, LOMBOK)).isEmpty();
    assertThat(project.run()).isEqualTo("Bag(coins=3, owner=Ann)");
  }
}
