package dev.covey.processor.model.reflect;

import com.palantir.javapoet.ClassName;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The members of one type that generated code in one package can use. */
final class Accessors {
  private static final Pattern SECOND_IS_UPPER = Pattern.compile(".\\p{Lu}");
  private static final Pattern FLAG = Pattern.compile("is\\P{Ll}");

  private final Environment env;
  private final DeclaredType owner;
  private final String from;
  private @Nullable List<ExecutableElement> methods;

  Accessors(Environment env, DeclaredType owner, String from) {
    this.env = env;
    this.owner = owner;
    this.from = from;
  }

  @Nullable String getter(String field, TypeMirror type) {
    List<String> names = new ArrayList<>(List.of(field));
    for (String property : propertyNames(field, type)) {
      names.add("get" + property);
      names.add("is" + property);
    }
    return method(names, m -> m.getParameterTypes().isEmpty() && isSame(m.getReturnType(), type));
  }

  @Nullable String setter(String field, TypeMirror type) {
    // A method named just like the field may be one that returns a changed copy.
    return method(
        propertyNames(field, type).stream().map(property -> "set" + property).toList(),
        m -> m.getParameterTypes().size() == 1 && isSame(m.getParameterTypes().get(0), type));
  }

  /**
   * What follows {@code get} or {@code set}. IDEs and Lombok drop the {@code is} of a boolean's
   * name, and by the rules for beans keep the case of {@code xPos}.
   */
  private static List<String> propertyNames(String field, TypeMirror type) {
    List<String> names = new ArrayList<>(List.of(Names.capitalized(field)));
    if (SECOND_IS_UPPER.matcher(field).lookingAt()) {
      names.add(field);
    }
    boolean isFlag =
        type.getKind() == TypeKind.BOOLEAN || Mirrors.is(type, ClassName.get(Boolean.class));
    if (isFlag && FLAG.matcher(field).lookingAt()) {
      names.add(field.substring("is".length()));
    }
    return names;
  }

  /** How a field is changed; {@code direct} is the field itself if code can name it. */
  static FieldModel.Write write(
      @Nullable String setter, @Nullable Element direct, TypeMirror type, FieldOptions options) {
    if (setter != null) {
      return FieldModel.Write.SETTER;
    }
    // Contents are never replaced through a getter, which may hand out a copy.
    if (direct == null) {
      return FieldModel.Write.NONE;
    }
    if (!direct.getModifiers().contains(Modifier.FINAL)) {
      return FieldModel.Write.ASSIGN;
    }
    if (!options.nullable() && BuiltIns.isCollection(type)) {
      return FieldModel.Write.REFILL;
    }
    return !options.nullable() && BuiltIns.isMutableJoml(type)
        ? FieldModel.Write.COPY_INTO
        : FieldModel.Write.NONE;
  }

  /** The type of a member, with the owner's type arguments. */
  TypeMirror typeOf(Element member) {
    return env.types().asMemberOf(owner, member);
  }

  boolean isSame(TypeMirror a, TypeMirror b) {
    return a.getKind() != TypeKind.VOID && env.types().isSameType(a, b);
  }

  boolean isCallable(ExecutableElement method) {
    return isAccessible(method) && Fallbacks.throwsNothingChecked(method);
  }

  boolean isAccessible(Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC)
        || (!member.getModifiers().contains(Modifier.PRIVATE)
            && Mirrors.packageOf(member).equals(from));
  }

  private @Nullable String method(List<String> names, Predicate<ExecutableType> fits) {
    if (methods == null) {
      methods =
          ElementFilter.methodsIn(env.elements().getAllMembers((TypeElement) owner.asElement()))
              .stream()
              .filter(m -> !m.getModifiers().contains(Modifier.STATIC) && isCallable(m))
              .toList();
    }
    for (String name : names) {
      for (ExecutableElement method : methods) {
        if (method.getSimpleName().contentEquals(name)
            && fits.test((ExecutableType) typeOf(method))) {
          return name;
        }
      }
    }
    return null;
  }
}
