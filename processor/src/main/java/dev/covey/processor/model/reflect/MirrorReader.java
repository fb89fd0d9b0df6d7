package dev.covey.processor.model.reflect;

import dev.covey.processor.model.DefaultValue;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds how the fields that a mirror declares are read from, and make, the class it describes. */
final class MirrorReader {
  private static final String FACTORY = "create";

  private final Environment env;
  private final TypeElement mirror;
  private final TypeElement target;
  private final String from;
  private final TypeRefReader refs;
  private final Accessors accessors;
  private final @Nullable DefaultValue defaultValue;

  MirrorReader(Environment env, TypeElement mirror, TypeRefReader refs) {
    this.env = env;
    this.mirror = mirror;
    this.target = MirrorTypes.describedBy(mirror);
    this.from = Mirrors.packageOf(mirror);
    this.refs = refs;
    this.defaultValue = defaultOf(mirror);
    TypeMirror[] arguments = Mirrors.argumentsOf(mirror.asType()).toArray(new TypeMirror[0]);
    DeclaredType owner =
        arguments.length == target.getTypeParameters().size() && arguments.length > 0
            ? env.types().getDeclaredType(target, arguments)
            : (DeclaredType) target.asType();
    this.accessors = new Accessors(env, owner, from);
  }

  /** The {@code @Default} of a reflected type, else the default of the class that it describes. */
  static @Nullable DefaultValue defaultOf(TypeElement type) {
    TypeElement source =
        DefaultValue.markedMembers(type).isEmpty() ? MirrorTypes.describedBy(type) : type;
    return Fallbacks.defaultOf(source, Mirrors.packageOf(type));
  }

  StructModel read() {
    List<FieldModel> fields = Members.fields(mirror, env).stream().map(this::field).toList();
    boolean hasFactory =
        hasHelper(FACTORY, fields.stream().map(FieldModel::type).toList(), target.asType());
    return new StructModel(
        target,
        mirror,
        TypeOptions.of(mirror).tuple(),
        fields,
        hasFactory ? fields : constructor(fields),
        hasFactory ? FACTORY : null,
        defaultValue);
  }

  private FieldModel field(Element field) {
    TypeMirror type = Mirrors.resolved(Members.typeOf(field, mirror, env), field);
    FieldOptions options = FieldOptions.of(field, env);
    String name = Members.nameOf(field);
    boolean helped = hasHelper(name, List.of(target.asType()), type);
    Element direct = helped ? null : directField(name, type);
    String getter = helped ? name : direct == null ? accessors.getter(name, type) : null;
    String setter = helped ? null : accessors.setter(name, type);
    boolean readable = direct != null || getter != null;
    return new FieldModel(
        field,
        Mirrors.enclosingType(field).equals(mirror) ? field : mirror,
        options,
        Description.of(field, env),
        type,
        env.types().erasure(type),
        refs.read(type, Members.nullnessOf(field, options, mirror, env)),
        readable,
        getter,
        helped ? mirror : null,
        Accessors.write(setter, direct, type, options),
        setter,
        Fallbacks.of(field, type, options, readable ? defaultValue : null, from, env));
  }

  private @Nullable Element directField(String name, TypeMirror type) {
    return ElementFilter.fieldsIn(env.elements().getAllMembers(target)).stream()
        .filter(field -> Members.nameOf(field).equals(name) && accessors.isAccessible(field))
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC))
        .filter(field -> accessors.isSame(accessors.typeOf(field), type))
        .findFirst()
        .orElse(null);
  }

  /** Compares erasures, since a static method has type parameters of its own. */
  private boolean hasHelper(String name, List<TypeMirror> parameters, TypeMirror result) {
    return ElementFilter.methodsIn(mirror.getEnclosedElements()).stream()
        .filter(m -> Members.nameOf(m).equals(name) && accessors.isCallable(m))
        .filter(m -> m.getModifiers().contains(Modifier.STATIC))
        .anyMatch(m ->
            accessors.isSame(env.types().erasure(m.getReturnType()), env.types().erasure(result))
                && areSame(
                    erased(((ExecutableType) m.asType()).getParameterTypes()), erased(parameters)));
  }

  /** One at a time: Eclipse's compiler cannot erase a method's type as a whole. */
  private List<TypeMirror> erased(List<? extends TypeMirror> types) {
    return types.stream().map(env.types()::erasure).toList();
  }

  /**
   * Setters come first: they go by name, and a class file may not name a constructor's parameters.
   */
  private @Nullable List<FieldModel> constructor(List<FieldModel> fields) {
    if (target.getModifiers().contains(Modifier.ABSTRACT)) {
      return null;
    }
    List<ExecutableElement> constructors =
        env.facts().inOrder(ElementFilter.constructorsIn(target.getEnclosedElements())).stream()
            .filter(accessors::isCallable)
            .toList();
    boolean hasEmpty = constructors.stream().anyMatch(c -> c.getParameters().isEmpty());
    if (hasEmpty && fields.stream().allMatch(FieldModel::assignable)) {
      return List.of();
    }
    for (ExecutableElement constructor : constructors) {
      List<FieldModel> taken = inOrderOf(constructor, fields);
      if (areSame(
          ((ExecutableType) accessors.typeOf(constructor)).getParameterTypes(),
          taken.stream().map(FieldModel::type).toList())) {
        return taken;
      }
    }
    return hasEmpty ? List.of() : null;
  }

  /** The fields in the parameters' order if those have their names, else as declared. */
  private List<FieldModel> inOrderOf(ExecutableElement constructor, List<FieldModel> fields) {
    List<FieldModel> named = new ArrayList<>();
    for (Element parameter : env.facts().parametersOf(constructor)) {
      fields.stream()
          .filter(f -> f.javaName().equals(Members.nameOf(parameter)))
          .forEach(named::add);
    }
    return named.size() == fields.size() ? named : fields;
  }

  private boolean areSame(List<? extends TypeMirror> a, List<? extends TypeMirror> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size()).allMatch(i -> accessors.isSame(a.get(i), b.get(i)));
  }
}
