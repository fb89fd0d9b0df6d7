package dev.covey.processor.model.facts;

import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Compares type variables. To Eclipse's compiler, {@code @Nullable T} is another one than T. */
public final class TypeVariables {
  private TypeVariables() {}

  /** Whether {@code type} is a use of the type parameter. */
  public static boolean isUseOf(TypeMirror type, Element parameter) {
    if (type.getKind() != TypeKind.TYPEVAR) {
      return false;
    }
    Element used = ((TypeVariable) type).asElement();
    return used.getSimpleName().contentEquals(parameter.getSimpleName())
        && Objects.equals(used.getEnclosingElement(), parameter.getEnclosingElement());
  }
}
