package dev.covey.processor.model.reflect;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.covey.annotation.Reflect;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.facts.Nullness;
import dev.covey.processor.model.facts.TypeVariables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Works out where the reflection of a Java type comes from. */
public final class TypeRefReader {
  private final Environment env;
  private final List<? extends TypeMirror> parameters;
  private final @Nullable TypeElement user;

  /** Takes what stands for each type parameter of the reflected type. */
  public TypeRefReader(Environment env, List<? extends TypeMirror> parameters) {
    this(env, parameters, null);
  }

  /** Also finds the mirrors that {@code user} can use. */
  public TypeRefReader(
      Environment env, List<? extends TypeMirror> parameters, @Nullable TypeElement user) {
    this.user = user;
    this.env = env;
    this.parameters = parameters;
  }

  /** The source of a type, of which the given parts may be null. */
  public TypeRef read(TypeMirror type, Nullness nullness) {
    if (type.getKind().isPrimitive()) {
      return new TypeRef.BuiltIn(TypeName.get(type), List.of());
    }
    TypeRef ref =
        switch (type.getKind()) {
          case ARRAY ->
              new TypeRef.ArrayOf(read(((ArrayType) type).getComponentType(), nullness.element()));
          case DECLARED -> declared((DeclaredType) type, nullness);
          case TYPEVAR -> parameter((TypeVariable) type);
          case WILDCARD -> {
            TypeMirror bound = ((WildcardType) type).getExtendsBound();
            yield bound == null ? new TypeRef.Unsupported(type) : read(bound, nullness.bound());
          }
          default -> new TypeRef.Unsupported(type);
        };
    return nullness.isNullable() ? new TypeRef.OrNull(ref) : ref;
  }

  private TypeRef declared(DeclaredType type, Nullness nullness) {
    TypeElement element = (TypeElement) type.asElement();
    List<? extends TypeMirror> given = type.getTypeArguments();
    if (given.size() != element.getTypeParameters().size()) {
      return new TypeRef.Unsupported(type);
    }
    if (Mirrors.has(element, Reflect.class)) {
      return MirrorTypes.isMirror(element)
          ? new TypeRef.Unsupported(type)
          : companion(element, given, nullness);
    }
    if (BuiltIns.contains(type)) {
      return new TypeRef.BuiltIn(ClassName.get(element), argumentsOf(type, nullness, this::read));
    }
    List<TypeElement> mirrors = user == null ? List.of() : MirrorTypes.find(element, user, env);
    if (mirrors.size() > 1) {
      return new TypeRef.Unsupported(type, mirrors);
    }
    if (!mirrors.isEmpty()) {
      return companion(mirrors.get(0), given, nullness);
    }
    return element.getKind() == ElementKind.ENUM
        ? new TypeRef.PlainEnum(element)
        : new TypeRef.Unsupported(type);
  }

  private TypeRef companion(
      TypeElement declaration, List<? extends TypeMirror> given, Nullness nullness) {
    List<TypeRef> arguments = new ArrayList<>();
    // A mirror with too few type parameters has an error of its own.
    for (int i = 0; i < Math.min(given.size(), declaration.getTypeParameters().size()); i++) {
      arguments.add(
          ParameterUse.isReflected(declaration, i, env)
              ? read(given.get(i), nullness.argument(i))
              : unused(given.get(i), nullness.argument(i)));
    }
    return new TypeRef.Companion(declaration, arguments);
  }

  private TypeRef unused(TypeMirror type, Nullness nullness) {
    TypeRef ref = read(type, nullness);
    if (ref.parts().noneMatch(TypeRef.Unsupported.class::isInstance)) {
      return ref;
    }
    TypeName raw =
        type.getKind() == TypeKind.WILDCARD
            ? ClassName.OBJECT
            : TypeName.get(env.types().erasure(type));
    return new TypeRef.NameOnly(raw, argumentsOf(type, nullness, this::unused));
  }

  private TypeRef parameter(TypeVariable variable) {
    for (int i = 0; i < parameters.size(); i++) {
      if (TypeVariables.isUseOf(parameters.get(i), variable.asElement())) {
        return new TypeRef.Parameter(i);
      }
    }
    return new TypeRef.Unsupported(variable);
  }

  private static List<TypeRef> argumentsOf(
      TypeMirror type, Nullness nullness, BiFunction<TypeMirror, Nullness, TypeRef> reader) {
    List<? extends TypeMirror> given = Mirrors.argumentsOf(type);
    return IntStream.range(0, given.size())
        .mapToObj(i -> reader.apply(given.get(i), nullness.argument(i)))
        .toList();
  }
}
