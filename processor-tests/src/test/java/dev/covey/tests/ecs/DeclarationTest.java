package dev.covey.tests.ecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationTest {
  private static final String USES_LATE_TYPE =
      """
      @Component record Holder(Late late) {}
      @GameSystem static void grow(HolderMut holder) { holder.setLateSize(holder.lateSize() + 1); }
      public static Object run() {
        App app = new App().addPlugins(new GameSystems());
        Entity entity = app.world().spawn(new Holder(new Late(1)));
        app.update();
        return app.world().get(entity, Holder.class);
      }
      """;

  @SupportedAnnotationTypes("*")
  static final class LateWriter extends AbstractProcessor {
    private boolean written;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("game.Late").openWriter()) {
          out.write("package game; record Late(int size) {}");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void aTypeFromALaterRoundIsWaitedFor(@TempDir Path folder) {
    assertThat(Program.of(USES_LATE_TYPE, new LateWriter()).run(folder))
        .isEqualTo("Holder[late=Late[size=2]]");
  }

  @Test
  void aTypeThatNeverAppearsIsReportedAtItsUser() {
    assertThat(Program.of(USES_LATE_TYPE).errors())
        .anyMatch(error -> error.startsWith("Game.java:1: [COVEY002] Holder uses the type Late"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          COVEY004 | private        | @Component private record A() {}
          COVEY005 | generic        | @Component record A<T>(T value) {}
          COVEY006 | view =         | @Component record A(int x) {} class AMut {} @Component(view = "A") record B() {}
          COVEY007 | Wrap it        | @Component @Require(String.class) record A() {}
          COVEY008 | no default     | @Component record B(String s) {} @Component @Require(B.class) record A() {}
          COVEY009 | static A make  | @Component record A() { @Default A make() { return this; } }
          COVEY010 | A requires A   | @Component @Require(A.class) record A() {}
          COVEY011 | ResMut<A>      | @Resource record A() {} @GameSystem static void play(Mut<A> a) {}
          COVEY012 | generic        | @GameSystem static <T> void play() {}
          COVEY013 | "fell"         | @GameSystem(after = "fell") static void play() {}
          COVEY014 | ScheduleLabel  | @GameSystem(schedule = String.class) static void play() {}
          COVEY015 | do nothing     | @Component record A() {} @GameSystem @With(A.class) static void play() {}
          """)
  void aMistakeIsReportedAtItsLineWithItsCode(String code, String words, String source) {
    Program.of("\n" + source).failsWith(code, 2, words);
  }
}
