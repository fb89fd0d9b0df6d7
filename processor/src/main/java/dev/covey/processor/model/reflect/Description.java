package dev.covey.processor.model.reflect;

import dev.covey.annotation.Range;
import dev.covey.annotation.Unsigned;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import java.lang.annotation.Retention;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** The Javadoc text and custom attributes of a type, a field or a variant. */
public record Description(String docs, List<Attribute> attributes) {
  /** Annotations that speak to compilers and checkers, and are often absent at run time. */
  private static final Pattern FOR_TOOLS =
      Pattern.compile(
          "(java|jdk|kotlin|lombok|javax\\.annotation|androidx\\.annotation|dev\\.covey\\.annotation"
              + "|org\\.(jspecify|checkerframework|jetbrains\\.annotations|eclipse\\.jdt)"
              + "|com\\.google\\.errorprone|edu\\.umd\\.cs\\.findbugs)\\..*|(.*\\.)?Nullable");

  /** Reads what is written on {@code element}; for a record's field, also on its component. */
  public static Description of(Element element, Environment env) {
    String docs = DocText.body(env.facts().docComment(element));
    List<AnnotationMirror> written = new ArrayList<>(element.getAnnotationMirrors());
    TypeElement owner = Mirrors.enclosingType(element);
    if (owner.getKind() == ElementKind.RECORD && element.getKind() == ElementKind.FIELD) {
      if (docs.isEmpty()) {
        docs = DocText.parameter(env.facts().docComment(owner), Members.nameOf(element));
      }
      Mirrors.componentsOf(owner).stream()
          .filter(component -> Members.nameOf(component).equals(Members.nameOf(element)))
          .forEach(component -> written.addAll(component.getAnnotationMirrors()));
    }
    Map<TypeElement, Attribute> attributes = new LinkedHashMap<>();
    for (AnnotationMirror annotation : written) {
      TypeElement type = Mirrors.elementOf(annotation.getAnnotationType());
      if (type != null && isAttribute(type)) {
        attributes.putIfAbsent(type, Attribute.read(annotation, element, env));
      }
    }
    return new Description(docs, List.copyOf(attributes.values()));
  }

  /** This without the attributes that code in the package {@code from} cannot write. */
  Description visibleFrom(String from) {
    return new Description(
        docs,
        attributes.stream()
            .filter(a -> a.namedTypes().allMatch(type -> Mirrors.isVisible(type, from)))
            .toList());
  }

  private static boolean isAttribute(TypeElement type) {
    return type.getQualifiedName().contentEquals(Range.class.getName())
        || type.getQualifiedName().contentEquals(Unsigned.class.getName())
        || (!FOR_TOOLS.matcher(type.getQualifiedName()).matches()
            && !Mirrors.string(type, Retention.class, "value", "").equals("SOURCE"));
  }
}
