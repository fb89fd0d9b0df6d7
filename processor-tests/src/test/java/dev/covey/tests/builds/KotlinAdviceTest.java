package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.covey.tests.Program;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles Java in the shape of kapt's stubs. {@code .ci/builds/kotlin} runs kapt itself. */
class KotlinAdviceTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "@GameSystem static void move(error.NonExistentClass position) {}",
        "@GameSystem static void move(Query<error.NonExistentClass> positions) {}",
        "@QueryData interface Row { error.NonExistentClass position(); }",
        "@Reflect static class Save { error.NonExistentClass part; }"
      })
  void aDroppedNameAsksForCorrectErrorTypes(String members) {
    stubs(members).failsWith("COVEY002", 1, "kapt { correctErrorTypes = true }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SpeedMut", "SpeedRef", "Query<SpeedMut>"})
  void aKotlinComponentHasNoViews(String parameter) {
    assertThat(missingView("@kotlin.Metadata", parameter))
        .contains("@JvmRecord", "Mut<Speed>", "a record in Java");
  }

  /** An incremental build, or a library's jar, shows it so. */
  @Test
  void aJvmRecordHasNoViewsAsARecordEither() {
    assertThat(
            stubs("@kotlin.Metadata @Component record Speed(float x) {} SpeedMut view;").errors())
        .anyMatch(error -> error.contains("SpeedMut"));
  }

  @Test
  void aJavaClassHasNoViewsEither() {
    assertThat(missingView("", "SpeedMut"))
        .contains("it is no record", "Mut<Speed>")
        .doesNotContain("kapt");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Bundle static final class Kit {}",
        "@QueryData static final class Row {}",
        "@Reflect interface Food {}"
      })
  void onlyKotlinIsToldToDeclareItsRecordsInJava(String declaration) {
    assertThat(stubs("@kotlin.Metadata " + declaration).errors())
        .singleElement()
        .asString()
        .contains("Declare a record in Java");
    assertThat(stubs(declaration).errors()).singleElement().asString().doesNotContain("kapt");
  }

  /** Covey's error, which stands beside javac's own for the missing symbol. */
  private static String missingView(String annotation, String parameter) {
    String members =
        annotation
            + " @Component static final class Speed {}"
            + " @GameSystem static void brake("
            + parameter
            + " speed) {}";
    List<String> errors =
        stubs(members).errors().stream().filter(error -> error.contains("[COVEY002]")).toList();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  private static Program stubs(String members) {
    return Program.compile(
        Map.of(
            "game.Game",
            "package game; import dev.covey.annotation.*; import dev.covey.ecs.*; class Game { "
                + members
                + "}",
            "error.NonExistentClass",
            "package error; public final class NonExistentClass {}",
            "kotlin.Metadata",
            "package kotlin; public @interface Metadata {}"),
        List.of());
  }
}
