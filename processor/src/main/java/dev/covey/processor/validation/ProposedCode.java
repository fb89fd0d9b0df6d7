package dev.covey.processor.validation;

import dev.covey.processor.model.Mirrors;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the types in a proposed fix so that they compile where it goes, with no new import. */
public final class ProposedCode {
  private ProposedCode() {}

  /** The class's name, as short as is sure to be understood at {@code site}. */
  public static String name(TypeElement type, Element site) {
    Element outer = type.getEnclosingElement();
    for (Element around = site; around != null; around = around.getEnclosingElement()) {
      // A class's own annotations stand outside the scope of its members.
      if (around.equals(type) || (around.equals(outer) && !around.equals(site))) {
        return type.getSimpleName().toString();
      }
    }
    if (outer != null && (outer.getKind().isClass() || outer.getKind().isInterface())) {
      return name((TypeElement) outer, site) + "." + type.getSimpleName();
    }
    return (Mirrors.packageOf(type).equals("java.lang")
            ? type.getSimpleName()
            : type.getQualifiedName())
        .toString();
  }

  /** The type with its arguments, as it can be written at {@code site}. */
  public static String type(TypeMirror type, Element site) {
    TypeElement element = Mirrors.elementOf(type);
    if (element == null) {
      return type.getKind() == TypeKind.ARRAY
          ? type(((ArrayType) type).getComponentType(), site) + "[]"
          : type.toString();
    }
    return name(element, site)
        + angled(Mirrors.argumentsOf(type).stream().map(each -> type(each, site)).toList());
  }

  /**
   * The start of a static method in {@code owner}, which declares the owner's type variables anew.
   */
  public static String staticIn(TypeElement owner) {
    List<String> variables =
        owner.getTypeParameters().stream().map(ProposedCode::declared).toList();
    return variables.isEmpty() ? "static" : "static " + angled(variables);
  }

  /** A mirrored class, with the type variables of its mirror, as it can be written in that. */
  public static String mirrored(TypeElement described, TypeElement mirror) {
    return name(described, mirror)
        + angled(
            mirror.getTypeParameters().stream()
                .map(each -> each.getSimpleName().toString())
                .toList());
  }

  /** Whether the type is a class that is not the JDK's, and so may be the user's to annotate. */
  public static boolean canAnnotate(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    return element != null
        && element.getKind() != ElementKind.ANNOTATION_TYPE
        && !Mirrors.packageOf(element).matches("(javax?|org\\.joml)(\\..*)?");
  }

  private static String declared(TypeParameterElement variable) {
    String bounds =
        variable.getBounds().stream().map(Object::toString).collect(Collectors.joining(" & "));
    return variable.getSimpleName()
        + (bounds.isEmpty() || bounds.equals("java.lang.Object") ? "" : " extends " + bounds);
  }

  private static String angled(List<String> parts) {
    return parts.isEmpty() ? "" : "<" + String.join(", ", parts) + ">";
  }
}
