package dev.covey.processor.model;

import com.palantir.javapoet.ClassName;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Questions about elements, types and annotations that every reader asks. */
public final class Mirrors {
  private Mirrors() {}

  /** The element itself if it is a type, else the nearest type around it. */
  public static TypeElement enclosingType(Element element) {
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      if (e.getKind().isClass() || e.getKind().isInterface()) {
        return (TypeElement) e;
      }
    }
    throw new IllegalArgumentException(element + " is not in a type");
  }

  /** The name of the element's package; empty for the default package. */
  public static String packageOf(Element element) {
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      if (e instanceof PackageElement found) {
        return found.getQualifiedName().toString();
      }
    }
    return "";
  }

  /** The class or interface that {@code type} names, or null for any other kind of type. */
  public static @Nullable TypeElement elementOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? (TypeElement) ((DeclaredType) type).asElement()
        : null;
  }

  /** A record's components; none for another kind of type, where Eclipse's compiler would throw. */
  public static List<? extends RecordComponentElement> componentsOf(TypeElement type) {
    return type.getKind() == ElementKind.RECORD ? type.getRecordComponents() : List.of();
  }

  /** The type arguments of {@code type}; none if it is raw or no class. */
  public static List<? extends TypeMirror> argumentsOf(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        ? ((DeclaredType) type).getTypeArguments()
        : List.of();
  }

  /** Whether {@code type} is the class {@code name}, whatever its type arguments. */
  public static boolean is(TypeMirror type, ClassName name) {
    TypeElement element = elementOf(type);
    return element != null && element.getQualifiedName().contentEquals(name.canonicalName());
  }

  /** Whether {@code type} is, extends or implements the class {@code name}. */
  public static boolean inherits(TypeMirror type, ClassName name) {
    TypeElement element = elementOf(type);
    return element != null
        && (is(type, name)
            || inherits(element.getSuperclass(), name)
            || element.getInterfaces().stream().anyMatch(parent -> inherits(parent, name)));
  }

  /** Returns {@code type}, or defers the work on {@code user} if any part of it is missing. */
  public static <T extends TypeMirror> T resolved(T type, Element user) {
    if (is(type, KotlinStubs.UNKNOWN_TYPE)) {
      throw new UnresolvedTypeException(user, KotlinStubs.UNKNOWN_TYPE.canonicalName());
    }
    switch (type.getKind()) {
      case ERROR -> {
        // Eclipse's compiler calls the whole type missing if one of its arguments is.
        if (type instanceof DeclaredType declared) {
          declared.getTypeArguments().forEach(argument -> resolved(argument, user));
        }
        throw new UnresolvedTypeException(user, type.toString());
      }
      case ARRAY -> resolved(((ArrayType) type).getComponentType(), user);
      case DECLARED -> argumentsOf(type).forEach(argument -> resolved(argument, user));
      case WILDCARD -> boundsOf((WildcardType) type).forEach(bound -> resolved(bound, user));
      default -> {}
    }
    return type;
  }

  /** Whether code in {@code packageName} can name the element and all that encloses it. */
  public static boolean isVisible(Element element, String packageName) {
    for (Element e = element;
        e != null && !(e instanceof PackageElement);
        e = e.getEnclosingElement()) {
      if (e.getModifiers().contains(Modifier.PRIVATE)
          || (!e.getModifiers().contains(Modifier.PUBLIC) && !packageOf(e).equals(packageName))) {
        return false;
      }
    }
    return true;
  }

  /** Whether code in {@code packageName} can name the type and all of its arguments. */
  public static boolean isVisible(TypeMirror type, String packageName) {
    return switch (type.getKind()) {
      case ARRAY -> isVisible(((ArrayType) type).getComponentType(), packageName);
      case DECLARED ->
          isVisible(((DeclaredType) type).asElement(), packageName)
              && argumentsOf(type).stream().allMatch(argument -> isVisible(argument, packageName));
      case WILDCARD ->
          boundsOf((WildcardType) type).allMatch(bound -> isVisible(bound, packageName));
      default -> true;
    };
  }

  /** Whether the element carries the annotation. */
  public static boolean has(Element element, Class<? extends Annotation> annotation) {
    return annotation(element, annotation) != null;
  }

  /** The element's annotation of the given class, or null. */
  public static @Nullable AnnotationMirror annotation(
      Element element, Class<? extends Annotation> annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      TypeElement type = (TypeElement) mirror.getAnnotationType().asElement();
      if (type.getQualifiedName().contentEquals(annotation.getCanonicalName())) {
        return mirror;
      }
    }
    return null;
  }

  /** What was written for a member: its items if it is an array, nothing if it was left out. */
  public static List<AnnotationValue> values(@Nullable AnnotationMirror annotation, String member) {
    List<AnnotationValue> values = new ArrayList<>();
    if (annotation != null) {
      annotation
          .getElementValues()
          .forEach((key, value) -> {
            if (!key.getSimpleName().contentEquals(member)) {
              return;
            }
            if (value.getValue() instanceof List<?> items) {
              items.forEach(item -> values.add((AnnotationValue) item));
            } else {
              values.add(value);
            }
          });
    }
    return values;
  }

  /** The strings, enum constants' names or primitives written for a member, as text. */
  public static List<String> strings(
      Element element, Class<? extends Annotation> annotation, String member) {
    return values(annotation(element, annotation), member).stream()
        .map(AnnotationValue::getValue)
        .map(value -> value instanceof Element e ? e.getSimpleName().toString() : value.toString())
        .toList();
  }

  /** The one value written for a member, as text, or {@code fallback}. */
  public static String string(
      Element element, Class<? extends Annotation> annotation, String member, String fallback) {
    List<String> written = strings(element, annotation, member);
    return written.isEmpty() ? fallback : written.get(0);
  }

  /** The classes written for a member; defers the work if one is missing. */
  public static List<TypeMirror> classes(
      Element element, Class<? extends Annotation> annotation, String member) {
    return classes(annotation(element, annotation), member, element);
  }

  /** The classes written for a member of an annotation that stands on {@code user}. */
  public static List<TypeMirror> classes(
      @Nullable AnnotationMirror annotation, String member, Element user) {
    List<TypeMirror> types = new ArrayList<>();
    for (AnnotationValue value : values(annotation, member)) {
      // javac gives the text "<error>" for the literal of a class that it cannot find.
      if (!(value.getValue() instanceof TypeMirror type)) {
        throw new UnresolvedTypeException(user, "named in its annotation's " + member);
      }
      types.add(resolved(type, user));
    }
    return types;
  }

  private static Stream<TypeMirror> boundsOf(WildcardType type) {
    return Stream.concat(
        Stream.ofNullable(type.getExtendsBound()), Stream.ofNullable(type.getSuperBound()));
  }

  /**
   * An int member; {@code fallback} if it is left out, or is a mistake that the compiler reports.
   */
  public static int integer(
      Element element, Class<? extends Annotation> annotation, String member, int fallback) {
    List<AnnotationValue> given = values(annotation(element, annotation), member);
    return !given.isEmpty() && given.get(0).getValue() instanceof Integer number
        ? number
        : fallback;
  }
}
