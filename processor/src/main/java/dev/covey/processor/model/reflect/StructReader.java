package dev.covey.processor.model.reflect;

import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds how generated code in one package can read, write and construct a record or a class. */
final class StructReader {
  private final Environment env;
  private final TypeElement type;
  private final String from;
  private final TypeRefReader refs;
  private final boolean isRecord;
  private final @Nullable DefaultValue defaultValue;
  private final Accessors accessors;

  StructReader(Environment env, TypeElement type, String from, TypeRefReader refs) {
    this.env = env;
    this.type = type;
    this.from = from;
    this.refs = refs;
    this.isRecord = type.getKind() == ElementKind.RECORD;
    this.defaultValue = Fallbacks.defaultOf(type, from);
    this.accessors = new Accessors(env, (DeclaredType) type.asType(), from);
  }

  StructModel read() {
    List<FieldModel> fields = Members.fields(type, env).stream().map(this::field).toList();
    return new StructModel(
        type,
        type,
        TypeOptions.of(type).tuple(),
        fields,
        isRecord ? fields : bestConstructor(fields),
        null,
        defaultValue);
  }

  private FieldModel field(Element field) {
    Element site = Mirrors.enclosingType(field).equals(type) ? field : type;
    TypeMirror fieldType = Mirrors.resolved(Members.typeOf(field, type, env), site);
    FieldOptions options = FieldOptions.of(field, env);
    String name = Members.nameOf(field);
    boolean direct = !isRecord && accessors.isAccessible(field) && isInherited(field);
    String getter = isRecord ? name : direct ? null : accessors.getter(name, fieldType);
    String setter = isRecord ? null : accessors.setter(name, fieldType);
    Description description = Description.of(field, env);
    boolean readable = direct || getter != null;
    return new FieldModel(
        field,
        site,
        options,
        // A superclass may be a library's, which the user cannot correct.
        site.equals(field) ? description : description.visibleFrom(from),
        fieldType,
        env.types().erasure(fieldType),
        refs.read(fieldType, Members.nullnessOf(field, options, type, env)),
        readable,
        getter,
        null,
        Accessors.write(setter, direct ? field : null, fieldType, options),
        setter,
        Fallbacks.of(field, fieldType, options, readable ? defaultValue : null, from, env));
  }

  /** Of those that take only fields, the one that leaves least out, then the shortest. */
  private @Nullable List<FieldModel> bestConstructor(List<FieldModel> fields) {
    List<List<FieldModel>> candidates = new ArrayList<>();
    for (ExecutableElement constructor : ElementFilter.constructorsIn(type.getEnclosedElements())) {
      List<FieldModel> taken = new ArrayList<>();
      for (VariableElement parameter : env.facts().parametersOf(constructor)) {
        fields.stream()
            .filter(field -> parameter.getSimpleName().contentEquals(field.javaName()))
            .filter(field -> accessors.isSame(parameter.asType(), field.type()))
            .findFirst()
            .ifPresent(taken::add);
      }
      if (accessors.isCallable(constructor) && taken.size() == constructor.getParameters().size()) {
        candidates.add(taken);
      }
    }
    return candidates.stream()
        .min(
            Comparator.comparingLong((List<FieldModel> taken) ->
                    leftOut(fields, taken, f -> f.write() == FieldModel.Write.NONE))
                .thenComparingLong(taken -> leftOut(fields, taken, f -> !f.assignable()))
                .thenComparingInt(List::size))
        .orElse(null);
  }

  private static long leftOut(
      List<FieldModel> fields, List<FieldModel> taken, Predicate<FieldModel> counts) {
    return fields.stream()
        .filter(field -> !field.options().ignored() && counts.test(field) && !taken.contains(field))
        .count();
  }

  /** Whether {@code value.field} means this field: nothing hides it or cuts it off on the way. */
  private boolean isInherited(Element field) {
    boolean packageOnly =
        !field.getModifiers().contains(Modifier.PUBLIC)
            && !field.getModifiers().contains(Modifier.PROTECTED);
    for (TypeElement heir = type;
        heir != null && !heir.equals(Mirrors.enclosingType(field));
        heir = Mirrors.elementOf(heir.getSuperclass())) {
      if ((packageOnly && !Mirrors.packageOf(heir).equals(from))
          || ElementFilter.fieldsIn(heir.getEnclosedElements()).stream()
              .anyMatch(other -> other.getSimpleName().contentEquals(field.getSimpleName()))) {
        return false;
      }
    }
    return true;
  }
}
