package dev.covey.tests.builds;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.covey.annotation.Component;
import dev.covey.processor.CoveyProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The rules by which Gradle compiles incrementally, as far as declarations show them. */
class GradleRulesTest {
  private static final String DECLARATIONS = "/META-INF/gradle/incremental.annotation.processors";

  private static Map<String, String> declaredKinds() throws IOException {
    try (InputStream in = CoveyProcessor.class.getResourceAsStream(DECLARATIONS)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(",", 2))
          .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
    }
  }

  @Test
  void everyProcessorIsDeclared() throws IOException {
    assertThat(declaredKinds().keySet())
        .containsExactlyInAnyOrderElementsOf(
            Project.processors().stream().map(each -> each.getClass().getName()).toList());
    assertThat(declaredKinds().values()).containsOnly("isolating", "aggregating");
  }

  @Test
  void everyAnnotationSurvivesInClassFiles() {
    JavaClasses classes = new ClassFileImporter().importPackagesOf(Component.class);
    assertThat(classes.stream().filter(JavaClass::isAnnotation).map(JavaClass::reflect))
        .isNotEmpty()
        .noneMatch(type ->
            type.isAnnotationPresent(Retention.class)
                && type.getAnnotation(Retention.class).value() == RetentionPolicy.SOURCE);
  }
}
