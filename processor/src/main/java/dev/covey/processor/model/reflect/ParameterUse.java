package dev.covey.processor.model.reflect;

import dev.covey.annotation.Reflect;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.facts.TypeVariables;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Finds out whether a type parameter reaches a reflected field, and so needs reflection itself. */
final class ParameterUse {
  private final Environment env;
  private final Set<Element> visited = new HashSet<>();

  private ParameterUse(Environment env) {
    this.env = env;
  }

  static boolean isReflected(TypeElement type, int parameter, Environment env) {
    return new ParameterUse(env).reaches(type, parameter);
  }

  private boolean reaches(TypeElement type, int index) {
    Element parameter = type.getTypeParameters().get(index);
    if (!visited.add(parameter)) {
      return false;
    }
    return switch (ReflectModel.Shape.of(type)) {
      case FIELDS -> inFields(type, parameter);
      case SEALED -> {
        TypeElement sealed = MirrorTypes.describedBy(type);
        yield Members.variants(sealed, env).stream().anyMatch(v -> inVariant(sealed, index, v));
      }
      default -> false;
    };
  }

  private boolean inVariant(TypeElement sealed, int index, TypeElement variant) {
    List<? extends TypeMirror> given = Members.argumentsFor(sealed, variant.asType(), env);
    return index < given.size()
        && given.get(index).getKind() == TypeKind.TYPEVAR
        && inFields(variant, ((TypeVariable) given.get(index)).asElement());
  }

  private boolean inFields(TypeElement type, Element parameter) {
    return Members.fields(type, env).stream()
        .filter(field -> !FieldOptions.of(field, env).ignored())
        .anyMatch(field -> uses(Members.typeOf(field, type, env), parameter));
  }

  private boolean uses(@Nullable TypeMirror type, Element parameter) {
    if (type == null) {
      return false;
    }
    return switch (type.getKind()) {
      case TYPEVAR -> TypeVariables.isUseOf(type, parameter);
      case ARRAY -> uses(((ArrayType) type).getComponentType(), parameter);
      case WILDCARD -> uses(((WildcardType) type).getExtendsBound(), parameter);
      case DECLARED -> inArguments((DeclaredType) type, parameter);
      default -> false;
    };
  }

  private boolean inArguments(DeclaredType type, Element parameter) {
    TypeElement element = (TypeElement) type.asElement();
    for (int i = 0; i < type.getTypeArguments().size(); i++) {
      if (uses(type.getTypeArguments().get(i), parameter)
          && (!Mirrors.has(element, Reflect.class) || reaches(element, i))) {
        return true;
      }
    }
    return false;
  }
}
