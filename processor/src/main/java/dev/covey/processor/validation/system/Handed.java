package dev.covey.processor.validation.system;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Component;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.Resource;
import dev.covey.annotation.SystemParam;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.StandInView;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Something that a system was handed through {@code parameter}. Trees have no types during
 * processing, so these are followed from the parameter's declaration; null means anything else.
 */
record Handed(Kind kind, TypeMirror type, String parameter) {
  enum Kind {
    /** A component or resource that may only be read, or a part of one. */
    READ_ONLY,
    /** A view of a component. */
    VIEW,
    /** What gives out its type argument, such as a Res or a Query. */
    HOLDER,
    /** Query data or a parameter group. */
    GROUP
  }

  private static final List<String> HOLDERS =
      List.of("Res", "OptionalRes", "Query", "Single", "Populated");

  static @Nullable Handed of(TypeMirror type, String parameter) {
    TypeElement element = Mirrors.elementOf(type);
    if (element == null) {
      return null;
    }
    if (Mirrors.has(element, Component.class) || Mirrors.has(element, Resource.class)) {
      return new Handed(Kind.READ_ONLY, type, parameter);
    }
    if (Mirrors.has(element, QueryData.class) || Mirrors.has(element, SystemParam.class)) {
      return new Handed(Kind.GROUP, type, parameter);
    }
    if (isEcs(type, "Ref")
        || isEcs(type, "Mut")
        || Mirrors.inherits(type, RuntimeTypes.ecsSpi("View"))
        || StandInView.of(element) != null) {
      return new Handed(Kind.VIEW, type, parameter);
    }
    return Mirrors.is(type, ClassName.get(Optional.class))
            || HOLDERS.stream().anyMatch(name -> isEcs(type, name))
        ? new Handed(Kind.HOLDER, type, parameter)
        : null;
  }

  /** What a holder gives out, to a loop or a callback. */
  @Nullable Handed content() {
    List<? extends TypeMirror> arguments = Mirrors.argumentsOf(type);
    return (kind == Kind.HOLDER || isEcs(type, "Ref")) && arguments.size() == 1
        ? of(arguments.get(0), parameter)
        : null;
  }

  @Nullable Handed item() {
    return kind == Kind.READ_ONLY && type.getKind() == TypeKind.ARRAY
        ? part(((ArrayType) type).getComponentType())
        : null;
  }

  @Nullable Handed field(String name, Environment env) {
    TypeElement element = Mirrors.elementOf(type);
    if (element == null || (kind != Kind.READ_ONLY && kind != Kind.GROUP)) {
      return null;
    }
    for (TypeElement owner = element;
        owner != null;
        owner = Mirrors.elementOf(owner.getSuperclass())) {
      for (Element field : ElementFilter.fieldsIn(owner.getEnclosedElements())) {
        if (field.getSimpleName().contentEquals(name)) {
          return field.getModifiers().contains(Modifier.STATIC)
              ? null
              : part(env.types().asMemberOf((DeclaredType) type, field));
        }
      }
    }
    return null;
  }

  /** A library may write an accessor out without this code being compiled again. */
  private static boolean isImplicit(
      ExecutableElement accessor, TypeElement record, Environment env) {
    return env.facts().isSource(record)
        ? env.bodies().of(accessor) == null
        : !env.facts().isFromLibrary(record) && env.facts().isImplicitAccessor(accessor);
  }

  /** The result of calling a method, if it is certain to be a part of this. */
  @Nullable Handed call(String name, int arguments, Environment env) {
    TypeElement element = Mirrors.elementOf(type);
    if (element == null) {
      return null;
    }
    for (ExecutableElement method :
        ElementFilter.methodsIn(env.elements().getAllMembers(element))) {
      if (method.getSimpleName().contentEquals(name)
          && method.getParameters().size() == arguments) {
        if (kind == Kind.HOLDER || kind == Kind.VIEW) {
          return resultOf(method);
        }
        // An accessor that is written out may return a copy.
        boolean isPlainAccessor =
            element.getKind() == ElementKind.RECORD
                && arguments == 0
                && (kind == Kind.GROUP || isImplicit(method, element, env));
        return isPlainAccessor ? field(name, env) : null;
      }
    }
    return null;
  }

  private @Nullable Handed resultOf(ExecutableElement method) {
    TypeMirror result = method.getReturnType();
    if (!method.getTypeParameters().isEmpty()) {
      return null;
    }
    if (Mirrors.is(result, ClassName.get(Optional.class))) {
      return Mirrors.argumentsOf(result).get(0).getKind() == TypeKind.TYPEVAR && kind == Kind.HOLDER
          ? this
          : null;
    }
    return result.getKind() == TypeKind.TYPEVAR ? content() : null;
  }

  private @Nullable Handed part(TypeMirror part) {
    return kind == Kind.READ_ONLY ? new Handed(kind, part, parameter) : of(part, parameter);
  }

  private static boolean isEcs(TypeMirror type, String name) {
    return Mirrors.is(type, RuntimeTypes.ecs(name));
  }
}
