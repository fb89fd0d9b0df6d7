package dev.covey.processor.model.facts;

import dev.covey.annotation.Generated;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Finds Covey's annotations in a class, whether the compiler has its source or its class file. */
public final class AnnotatedTypes {
  private static final String PREFIX = Generated.class.getPackageName() + ".";

  private AnnotatedTypes() {}

  /**
   * The names of the annotations that stand on {@code top} or on a type inside it, on their members
   * or on those members' parameters, by the qualified name of the type.
   */
  public static Map<String, Set<String>> in(TypeElement top) {
    Map<String, Set<String>> found = new TreeMap<>();
    collect(top, top, found);
    return found;
  }

  /** Whether the element itself carries one of Covey's annotations. */
  public static boolean isAnnotated(Element element) {
    return element.getAnnotationMirrors().stream().anyMatch(a -> nameOf(a).startsWith(PREFIX));
  }

  static String nameOf(AnnotationMirror annotation) {
    return annotation.getAnnotationType().asElement() instanceof TypeElement type
        ? type.getQualifiedName().toString()
        : "";
  }

  private static void collect(Element element, TypeElement owner, Map<String, Set<String>> found) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      String name = nameOf(annotation);
      if (name.startsWith(PREFIX)) {
        found
            .computeIfAbsent(owner.getQualifiedName().toString(), key -> new HashSet<>())
            .add(name);
      }
    }
    if (element instanceof ExecutableElement method) {
      method.getParameters().forEach(parameter -> collect(parameter, owner, found));
    } else if (Keys.isType(element)) {
      for (Element member : element.getEnclosedElements()) {
        collect(member, Keys.isType(member) ? (TypeElement) member : owner, found);
      }
    }
  }
}
