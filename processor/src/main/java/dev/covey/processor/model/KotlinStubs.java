package dev.covey.processor.model;

import com.palantir.javapoet.ClassName;
import javax.lang.model.element.Element;

/** What tells the Java stubs that kapt makes of Kotlin source from Java that a person wrote. */
public final class KotlinStubs {
  /** What kapt writes for a type that is not generated yet, unless it is told to keep the name. */
  public static final ClassName UNKNOWN_TYPE = ClassName.get("error", "NonExistentClass");

  private static final ClassName METADATA = ClassName.get("kotlin", "Metadata");

  private KotlinStubs() {}

  /** Whether {@code element} is a class that was written in Kotlin. */
  public static boolean isKotlinClass(Element element) {
    return element.getAnnotationMirrors().stream()
        .anyMatch(annotation -> Mirrors.is(annotation.getAnnotationType(), METADATA));
  }
}
