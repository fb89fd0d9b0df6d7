package dev.covey.processor.model.marker;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectFunction;
import dev.covey.annotation.ReflectInterface;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Tells which declarations have something that a class file loses and that a reader may want. It
 * judges each by itself, since the annotated type that will use it may not be written yet.
 */
public final class Losses {
  private final Environment env;

  /** Makes a judge for one compilation. */
  public Losses(Environment env) {
    this.env = env;
  }

  /** Whether a type with no annotation of Covey's, or anything in it, needs a note. */
  public boolean needsNote(Element element) {
    if (element instanceof TypeElement type && Mirrors.enclosingType(element).equals(element)) {
      return type.getKind() != ElementKind.ANNOTATION_TYPE
          && (isVariant(type) || type.getEnclosedElements().stream().anyMatch(this::needsNote));
    }
    boolean documented = mayBeReflected(element) && env.facts().docComment(element) != null;
    return element instanceof ExecutableElement method
        ? documented
            || (isInherited(method) && !method.getParameters().isEmpty())
            || (takesFields(method) && method.getParameters().size() > 1)
            || isWrittenAccessor(method)
            || isWrittenConstructor(method)
        : documented && isState(element);
  }

  /** Whether reflection can show the element's docs, through its own type or through an heir. */
  static boolean mayBeReflected(Element element) {
    TypeElement type = Mirrors.enclosingType(element);
    if (element instanceof ExecutableElement method) {
      return isInherited(method) || Mirrors.has(method, ReflectFunction.class);
    }
    boolean extendable =
        type.getKind() == ElementKind.CLASS && !type.getModifiers().contains(Modifier.FINAL);
    return element.getKind() == ElementKind.ENUM_CONSTANT
        || (element.getKind() == ElementKind.FIELD && extendable)
        || Mirrors.has(type, Reflect.class)
        || Mirrors.has(type, ReflectInterface.class)
        || isVariant(type);
  }

  /** Whether it is an instance field or an enum's constant. */
  static boolean isState(Element field) {
    return field.getKind() == ElementKind.ENUM_CONSTANT
        || (field.getKind() == ElementKind.FIELD
            && !field.getModifiers().contains(Modifier.STATIC));
  }

  /** Whether it is a method that a reflected interface has or could inherit. */
  static boolean isInherited(ExecutableElement method) {
    return Mirrors.enclosingType(method).getKind() == ElementKind.INTERFACE
        && method.getModifiers().contains(Modifier.PUBLIC)
        && !method.getModifiers().contains(Modifier.STATIC);
  }

  /** Whether it is a class's constructor that reflection could call by its parameters' names. */
  static boolean takesFields(ExecutableElement method) {
    TypeElement type = Mirrors.enclosingType(method);
    if (method.getKind() != ElementKind.CONSTRUCTOR
        || type.getKind() != ElementKind.CLASS
        || method.getModifiers().contains(Modifier.PRIVATE)
        || method.getParameters().isEmpty()) {
      return false;
    }
    Set<String> fields = namesOf(ElementFilter.fieldsIn(type.getEnclosedElements()));
    return Mirrors.has(type, Reflect.class)
        || (type.getModifiers().contains(Modifier.PUBLIC)
            && fields.containsAll(namesOf(method.getParameters())));
  }

  static boolean isAccessor(ExecutableElement method) {
    return method.getKind() == ElementKind.METHOD
        && method.getParameters().isEmpty()
        && namesOf(Mirrors.componentsOf(Mirrors.enclosingType(method)))
            .contains(method.getSimpleName().toString());
  }

  boolean isWrittenAccessor(ExecutableElement method) {
    return isAccessor(method) && env.bodies().of(method) != null;
  }

  /** A class file shows a constructor that does something, but not one that only assigns. */
  private boolean isWrittenConstructor(ExecutableElement method) {
    TypeElement type = Mirrors.enclosingType(method);
    return method.getKind() == ElementKind.CONSTRUCTOR
        && type.getKind() == ElementKind.RECORD
        && env.facts().hasWrittenConstructor(type);
  }

  private static boolean isVariant(TypeElement type) {
    return type.getInterfaces().stream()
        .map(Mirrors::elementOf)
        .anyMatch(parent -> parent != null && parent.getModifiers().contains(Modifier.SEALED));
  }

  private static Set<String> namesOf(List<? extends Element> elements) {
    return elements.stream()
        .map(each -> each.getSimpleName().toString())
        .collect(Collectors.toSet());
  }
}
