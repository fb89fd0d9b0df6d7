package dev.covey.processor.model.facts;

import dev.covey.annotation.spi.SourceFacts;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Where the facts of a top-level type are kept. Libraries rely on each other's, so these names
 * never change.
 *
 * <p>An annotated type has a marker, an empty interface, because Gradle hands an aggregating
 * processor only classes. Any other type has a note, a resource, if it has anything to lose.
 */
public final class Markers {
  /** The annotation that a marker carries. */
  public static final String ANNOTATION = SourceFacts.class.getCanonicalName();

  /** What a marker's name adds to that of its type. */
  public static final String SUFFIX = "_CoveyFacts";

  private Markers() {}

  /** The path of a top-level type's note. In a jar, javac finds files only in packages. */
  public static String noteOf(TypeElement top) {
    return top.getQualifiedName().toString().replace('.', '/') + SUFFIX + ".txt";
  }

  /** The name of the type that {@code type} is the marker of, or null if it is no marker. */
  public static @Nullable String subjectOf(TypeElement type) {
    String name = type.getQualifiedName().toString();
    return name.endsWith(SUFFIX) && annotationOn(type) != null
        ? name.substring(0, name.length() - SUFFIX.length())
        : null;
  }

  static @Nullable String textOf(TypeElement marker) {
    AnnotationMirror annotation = annotationOn(marker);
    if (annotation == null) {
      return null;
    }
    StringBuilder text = new StringBuilder();
    for (AnnotationValue value : annotation.getElementValues().values()) {
      if (value.getValue() instanceof List<?> pieces) {
        pieces.forEach(piece -> text.append(((AnnotationValue) piece).getValue()));
      }
    }
    return text.toString();
  }

  private static @Nullable AnnotationMirror annotationOn(TypeElement type) {
    return type.getAnnotationMirrors().stream()
        .filter(each -> AnnotatedTypes.nameOf(each).equals(ANNOTATION))
        .findFirst()
        .orElse(null);
  }
}
