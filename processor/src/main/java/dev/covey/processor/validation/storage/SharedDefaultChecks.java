package dev.covey.processor.validation.storage;

import dev.covey.annotation.Reflect;
import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.Report;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Warns of a component's default object that can change, and that a world cannot copy. */
final class SharedDefaultChecks {
  private SharedDefaultChecks() {}

  static void check(TypeElement component, Report report) {
    boolean copied =
        Mirrors.has(component, Reflect.class)
            && Boolean.parseBoolean(
                Mirrors.string(component, Reflect.class, "fromReflect", "true"));
    for (Element member : DefaultValue.markedMembers(component)) {
      if (member.getKind() == ElementKind.FIELD
          && !copied
          && mayChange(component.asType(), new HashSet<>())) {
        report.warning(
            ErrorCode.SHARED_DEFAULT,
            member,
            "Every entity that is given the default %1$s would share the one object %2$s, and see"
                + " the others' changes. Write `@Default static %1$s initial()` to make a new one"
                + " each time, or mark %1$s @Reflect so that it is copied.",
            component.getSimpleName(),
            member.getSimpleName());
      }
    }
  }

  /** Only the component's own package is looked into, as libraries cache in private fields. */
  private static boolean mayChange(TypeMirror type, Set<TypeElement> seen) {
    TypeElement element = Mirrors.elementOf(type);
    if (element == null) {
      return type.getKind() == TypeKind.ARRAY;
    }
    String home = Mirrors.packageOf(element);
    if (home.equals("java.util")) {
      return element.getSimpleName().toString().matches(".*(List|Set|Map|Queue|Deque|Collection)");
    }
    if (element.getKind() == ElementKind.ENUM
        || !seen.stream().allMatch(other -> Mirrors.packageOf(other).equals(home))
        || !seen.add(element)) {
      return false;
    }
    for (VariableElement field : ElementFilter.fieldsIn(element.getEnclosedElements())) {
      Set<Modifier> modifiers = field.getModifiers();
      if (!modifiers.contains(Modifier.STATIC)
          && (!modifiers.contains(Modifier.FINAL) || mayChange(field.asType(), seen))) {
        return true;
      }
    }
    return mayChange(element.getSuperclass(), seen);
  }
}
