package dev.covey.processor.model.reflect;

import com.palantir.javapoet.ClassName;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.facts.Nullness;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Lists fields and variants in an order that every compiler agrees on. Inherited fields go by name,
 * and so do the variants that are not nested, on whose order compilers differ.
 */
final class Members {
  private Members() {}

  /** The instance fields: the topmost superclass's first, and the type's own last, as declared. */
  static List<Element> fields(TypeElement type, Environment env) {
    List<Element> fields = new ArrayList<>(env.facts().inOrder(declaredFields(type)));
    if (type.getKind() == ElementKind.RECORD) {
      // The field carries the annotations and, unlike the component, a position in the source.
      Map<String, Element> byName = new HashMap<>();
      fields.forEach(field -> byName.put(nameOf(field), field));
      return Mirrors.componentsOf(type).stream()
          .map(component -> byName.getOrDefault(nameOf(component), component))
          .toList();
    }
    for (TypeElement parent = superclassOf(type, type);
        parent != null;
        parent = superclassOf(parent, type)) {
      List<Element> inherited = declaredFields(parent);
      inherited.sort(Comparator.comparing(Members::nameOf));
      fields.addAll(0, inherited);
    }
    return List.copyOf(fields);
  }

  /** Whether the type has an instance field, of its own or inherited. */
  static boolean hasFields(TypeElement type) {
    TypeElement parent = superclassOf(type, type);
    return !declaredFields(type).isEmpty() || (parent != null && hasFields(parent));
  }

  /** An enum's constants, as declared. */
  static List<? extends Element> constants(TypeElement type, Environment env) {
    return env.facts()
        .inOrder(
            type.getEnclosedElements().stream()
                .filter(e -> e.getKind() == ElementKind.ENUM_CONSTANT)
                .toList());
  }

  /** The subtypes of a sealed interface, through sealed ones: nested as declared, then by name. */
  static List<TypeElement> variants(TypeElement sealed, Environment env) {
    List<TypeElement> nested =
        env.facts().inOrder(ElementFilter.typesIn(sealed.getEnclosedElements()));
    return sealed.getPermittedSubclasses().stream()
        .map(
            subtype -> Objects.requireNonNull(Mirrors.elementOf(Mirrors.resolved(subtype, sealed))))
        .sorted(
            Comparator.comparingInt(
                    (TypeElement e) -> nested.contains(e) ? nested.indexOf(e) : nested.size())
                .thenComparing(e -> e.getQualifiedName().toString()))
        .flatMap(e -> isSealedInterface(e) ? variants(e, env).stream() : Stream.of(e))
        .distinct()
        .toList();
  }

  /** What {@code variant} gives for each type parameter of {@code sealed}. */
  static List<? extends TypeMirror> argumentsFor(
      TypeElement sealed, TypeMirror variant, Environment env) {
    if (sealed.equals(Mirrors.elementOf(variant))) {
      return Mirrors.argumentsOf(variant);
    }
    for (TypeMirror parent : env.types().directSupertypes(variant)) {
      if (Mirrors.inherits(parent, ClassName.get(sealed))) {
        return argumentsFor(sealed, parent, env);
      }
    }
    return List.of();
  }

  /** The type of a field, with the type arguments that {@code owner} gives its superclass. */
  static TypeMirror typeOf(Element field, TypeElement owner, Environment env) {
    return Mirrors.enclosingType(field).equals(owner)
        ? field.asType()
        : env.types().asMemberOf((DeclaredType) owner.asType(), field);
  }

  /** The parts of a field's type that may be null, as a member of {@code owner}. */
  static Nullness nullnessOf(
      Element field, FieldOptions options, TypeElement owner, Environment env) {
    Nullness nullness = env.facts().nullness(field, owner);
    return options.nullable() ? nullness.orNull() : nullness;
  }

  static String nameOf(Element element) {
    return element.getSimpleName().toString();
  }

  static boolean isSealedInterface(TypeElement type) {
    return type.getKind().isInterface() && type.getModifiers().contains(Modifier.SEALED);
  }

  private static @Nullable TypeElement superclassOf(TypeElement type, Element user) {
    return Mirrors.elementOf(Mirrors.resolved(type.getSuperclass(), user));
  }

  private static List<Element> declaredFields(TypeElement type) {
    List<Element> fields = new ArrayList<>(ElementFilter.fieldsIn(type.getEnclosedElements()));
    fields.removeIf(field -> field.getModifiers().contains(Modifier.STATIC));
    return fields;
  }
}
