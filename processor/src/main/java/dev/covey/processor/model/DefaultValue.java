package dev.covey.processor.model;

import dev.covey.annotation.Default;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** How a type's default value is made. */
public sealed interface DefaultValue {
  /** The static method, static field or enum constant marked {@code @Default}. */
  record Member(Element member) implements DefaultValue {}

  /** The constructor without parameters. */
  record Constructor(TypeElement type) implements DefaultValue {}

  /** The canonical constructor, given zero for each primitive and a default for each record. */
  record Zeros(TypeElement type, List<DefaultValue> nestedRecords) implements DefaultValue {}

  /** The members of {@code type} that are marked {@code @Default}. */
  static List<? extends Element> markedMembers(TypeElement type) {
    return type.getEnclosedElements().stream().filter(e -> Mirrors.has(e, Default.class)).toList();
  }

  /** The default of {@code type} that code in its package can make, or null if it has none. */
  static @Nullable DefaultValue of(TypeElement type) {
    return of(type, Mirrors.packageOf(type));
  }

  /** The default of {@code type} that code in the package {@code from} can make, or null. */
  static @Nullable DefaultValue of(TypeElement type, String from) {
    return of(type, from, 0);
  }

  private static @Nullable DefaultValue of(TypeElement type, String from, int depth) {
    List<? extends Element> marked = markedMembers(type);
    if (!marked.isEmpty()) {
      return Mirrors.isVisible(marked.get(0), from) ? new Member(marked.get(0)) : null;
    }
    boolean needsOuter =
        type.getNestingKind().isNested()
            && !type.getModifiers().contains(Modifier.STATIC)
            && type.getKind() == ElementKind.CLASS;
    if (!needsOuter
        && !type.getModifiers().contains(Modifier.ABSTRACT)
        && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .anyMatch(c ->
                c.getParameters().isEmpty()
                    && c.getThrownTypes().isEmpty()
                    && Mirrors.isVisible(c, from))) {
      return new Constructor(type);
    }
    // The depth bound ends the search in a record that contains itself.
    if (type.getKind() != ElementKind.RECORD || depth > 8 || !Mirrors.isVisible(type, from)) {
      return null;
    }
    List<DefaultValue> nested = new ArrayList<>();
    for (Element field : Mirrors.componentsOf(type)) {
      if (Mirrors.resolved(field.asType(), type).getKind().isPrimitive()) {
        continue;
      }
      TypeElement inner = Mirrors.elementOf(field.asType());
      DefaultValue value =
          inner != null
                  && inner.getKind() == ElementKind.RECORD
                  && inner.getTypeParameters().isEmpty()
              ? of(inner, from, depth + 1)
              : null;
      if (value == null || Mirrors.is(field.asType(), RuntimeTypes.ENTITY)) {
        return null;
      }
      nested.add(value);
    }
    return new Zeros(type, nested);
  }
}
