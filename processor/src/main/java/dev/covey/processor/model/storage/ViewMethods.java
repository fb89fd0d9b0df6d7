package dev.covey.processor.model.storage;

import dev.covey.annotation.Generated;
import dev.covey.annotation.InPlace;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.facts.Keys;
import dev.covey.processor.model.storage.FieldNode.Group;
import dev.covey.processor.model.storage.ViewMethod.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which of a record's own methods its views offer. It reads signatures only, and sorts
 * them, so that a source and a class file give the same members with every compiler.
 */
public final class ViewMethods {
  private final Environment env;
  private final TypeElement record;
  private final Group root;
  private final Map<String, ViewMethod> offered = new TreeMap<>();
  private final Map<ExecutableElement, String> refused = new LinkedHashMap<>();

  /** Reads the methods of the record whose parts are {@code root}. */
  public ViewMethods(Environment env, Group root) {
    this.env = env;
    this.root = root;
    this.record = Objects.requireNonNull(Mirrors.elementOf(root.type()));
    // Of two that would have one signature, the method that keeps its name comes first.
    members().stream()
        .sorted(
            Comparator.comparingInt(ViewMethods::rank)
                .thenComparing(method -> method.getSimpleName().toString()))
        .forEach(method -> {
          String reason = offer(method);
          if (reason != null && Mirrors.has(method, InPlace.class)) {
            refused.put(method, reason);
          }
        });
  }

  /** The record's parts. */
  public Group root() {
    return root;
  }

  /** The methods, in the order of their names on the view. */
  public List<ViewMethod> offered() {
    return List.copyOf(offered.values());
  }

  /** The methods with {@code @InPlace} that cannot be applied, each with the reason. */
  public Map<ExecutableElement, String> refused() {
    return refused;
  }

  private static int rank(ExecutableElement method) {
    return Mirrors.has(method, InPlace.class) ? 2 : isWither(method) ? 1 : 0;
  }

  /** Returns why the method is not offered, or null if it is. */
  private @Nullable String offer(ExecutableElement method) {
    if (method.getModifiers().contains(Modifier.STATIC)
        || method.getModifiers().contains(Modifier.PRIVATE)) {
      return "it is static or private";
    }
    if (!canName((ExecutableType) method.asType(), false) || !canName(typeOf(method), true)) {
      return "its signature has a private or generated type";
    }
    ExecutableType type = typeOf(method);
    Kind kind = kindOf(method, type.getReturnType());
    if (kind != Kind.COPIES && Mirrors.has(method, InPlace.class)) {
      return "it does not always return a " + record.getSimpleName();
    }
    String own = method.getSimpleName().toString();
    String name =
        Mirrors.string(
            method,
            InPlace.class,
            "value",
            kind == Kind.COPIES && isWither(method) ? "set" + own.substring("with".length()) : own);
    if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
      return "\"" + name + "\" is no name for a method";
    }
    String key = key(name, type);
    if (offered.containsKey(key)
        || new ViewMembers(env.types(), root).clashWith(name, type.getParameterTypes())) {
      return "the view has another method called " + name + " that takes such arguments";
    }
    List<String> parameters =
        env.facts().parametersOf(method).stream()
            .map(parameter -> parameter.getSimpleName().toString())
            .toList();
    offered.put(
        key,
        new ViewMethod(name, kind, method, type, parameters, env.elements().isDeprecated(method)));
    return null;
  }

  private static boolean isWither(ExecutableElement method) {
    return method.getSimpleName().toString().matches("with\\p{Lu}.*");
  }

  /** A result that may be null is an answer, such as a parent, and no new value. */
  private Kind kindOf(ExecutableElement method, TypeMirror result) {
    if (result.getKind() == TypeKind.VOID) {
      return Kind.ACTS;
    }
    return record.equals(Mirrors.elementOf(result))
            && !env.facts().nullness(method, record).isNullable()
        ? Kind.COPIES
        : Kind.READS;
  }

  /** The record's methods, and the default methods that it inherits. */
  private List<ExecutableElement> members() {
    Map<String, ExecutableElement> members = new LinkedHashMap<>();
    for (TypeElement owner : withInterfaces(record).distinct().toList()) {
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        if (owner.equals(record) || method.isDefault()) {
          members.merge(
              key(method.getSimpleName().toString(), typeOf(method)), method, this::overriding);
        }
      }
    }
    return new ArrayList<>(members.values());
  }

  private ExecutableElement overriding(ExecutableElement first, ExecutableElement second) {
    return withInterfaces(Mirrors.enclosingType(second))
            .anyMatch(Mirrors.enclosingType(first)::equals)
        ? second
        : first;
  }

  private static Stream<TypeElement> withInterfaces(TypeElement type) {
    return Stream.concat(
        Stream.of(type),
        type.getInterfaces().stream()
            .flatMap(parent -> Stream.ofNullable(Mirrors.elementOf(parent)))
            .flatMap(ViewMethods::withInterfaces));
  }

  private ExecutableType typeOf(ExecutableElement method) {
    return (ExecutableType)
        (Mirrors.enclosingType(method).getTypeParameters().isEmpty()
            ? method.asType()
            : env.types().asMemberOf((DeclaredType) record.asType(), method));
  }

  private String key(String name, ExecutableType type) {
    return type.getParameterTypes().stream()
        .map(this::erased)
        .collect(Collectors.joining(",", name + "(", ")"));
  }

  private String erased(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> erased(((ArrayType) type).getComponentType()) + "[]";
      case DECLARED ->
          ((TypeElement) ((DeclaredType) type).asElement()).getQualifiedName().toString();
      case TYPEVAR -> erased(boundsOf((TypeVariable) type).getFirst());
      case ERROR -> type.toString();
      default -> type.getKind().name();
    };
  }

  /** The types after {@code extends}. */
  public static List<? extends TypeMirror> boundsOf(TypeVariable variable) {
    TypeMirror bound = variable.getUpperBound();
    return bound.getKind() == TypeKind.INTERSECTION
        ? ((IntersectionType) bound).getBounds()
        : List.of(bound);
  }

  private boolean canName(ExecutableType type, boolean mustBeVisible) {
    return Stream.of(
            type.getParameterTypes(),
            type.getThrownTypes(),
            List.of(type.getReturnType()),
            type.getTypeVariables().stream().flatMap(each -> boundsOf(each).stream()).toList())
        .flatMap(List::stream)
        .allMatch(each ->
            exists(each) && (!mustBeVisible || Mirrors.isVisible(each, Mirrors.packageOf(record))));
  }

  /** A generated type is missing in a clean build, so it must count as missing in every build. */
  private static boolean exists(@Nullable TypeMirror type) {
    if (type == null) {
      return true;
    }
    return switch (type.getKind()) {
      case ERROR -> false;
      case ARRAY -> exists(((ArrayType) type).getComponentType());
      case WILDCARD ->
          exists(((WildcardType) type).getExtendsBound())
              && exists(((WildcardType) type).getSuperBound());
      case DECLARED ->
          !Mirrors.has(Keys.topLevelOf(((DeclaredType) type).asElement()), Generated.class)
              && Mirrors.argumentsOf(type).stream().allMatch(ViewMethods::exists);
      default -> true;
    };
  }
}
