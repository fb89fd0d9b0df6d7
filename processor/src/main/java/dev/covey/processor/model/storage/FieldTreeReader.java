package dev.covey.processor.model.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.FieldNode.Encoding;
import dev.covey.processor.model.storage.FieldNode.Group;
import dev.covey.processor.model.storage.FieldNode.Leaf;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Takes one record apart, as far down as its fields are values. */
final class FieldTreeReader {
  /** Past this many parts, further nested values stay whole, which keeps each method compilable. */
  private static final int MOST_PARTS = 256;

  /** Covey's colours and shapes. Compatibility forbids that one of them gains a check. */
  private static final Set<String> VALUE_PACKAGES = Set.of("dev.covey.color", "dev.covey.math");

  private final Environment env;
  private final TypeElement root;
  private final Set<TypeElement> open = new HashSet<>();
  private int parts;

  private FieldTreeReader(Environment env, TypeElement root) {
    this.env = env;
    this.root = root;
  }

  /** The tree of {@code type}, or null unless it is a record without type parameters. */
  static @Nullable Group read(Environment env, TypeElement type) {
    return type.getKind() == ElementKind.RECORD && type.getTypeParameters().isEmpty()
        ? new FieldTreeReader(env, type).record(List.of(), (DeclaredType) type.asType())
        : null;
  }

  private Group record(List<String> path, DeclaredType type) {
    TypeElement element = (TypeElement) type.asElement();
    open.add(element);
    List<FieldNode> children = new ArrayList<>();
    for (RecordComponentElement field : Mirrors.componentsOf(element)) {
      children.add(
          node(append(path, field.getSimpleName().toString()), typeOf(field, type), field));
    }
    open.remove(element);
    boolean guarded = env.facts().hasWrittenConstructor(element);
    // A library's record may gain a constructor without this code being compiled again.
    boolean validates = guarded || (env.facts().isFromLibrary(element) && !isCoveyValue(element));
    boolean whole = !children.isEmpty() && !RecordCode.of(env, element).faithful();
    return new Group(path, type, TypeName.get(type), validates || whole, guarded, whole, children);
  }

  private static boolean isCoveyValue(TypeElement record) {
    return VALUE_PACKAGES.contains(ClassName.get(record).packageName());
  }

  private FieldNode node(List<String> path, TypeMirror type, RecordComponentElement field) {
    parts++;
    TypeElement element = Mirrors.elementOf(type);
    if (type.getKind().isPrimitive()) {
      return new Leaf(path, type, Encoding.PRIMITIVE);
    }
    if (Mirrors.is(type, RuntimeTypes.ENTITY)) {
      return new Leaf(path, type, Encoding.ENTITY);
    }
    if (element != null && element.getKind() == ElementKind.ENUM) {
      return new Leaf(path, type, Encoding.ENUM);
    }
    if (element != null && parts < MOST_PARTS && !isNullable(field)) {
      JomlShape shape = JomlShape.of(type);
      if (shape != null) {
        return joml(path, type, shape);
      }
      if (canTakeApart(element, (DeclaredType) type)) {
        return record(path, (DeclaredType) type);
      }
    }
    return new Leaf(path, type, Encoding.REFERENCE);
  }

  private Group joml(List<String> path, TypeMirror type, JomlShape shape) {
    TypeMirror number = env.types().getPrimitiveType(shape.number());
    List<FieldNode> children = new ArrayList<>();
    for (String accessor : shape.accessors()) {
      children.add(new Leaf(append(path, accessor), number, Encoding.PRIMITIVE));
    }
    parts += children.size();
    return new Group(path, type, shape.implementation(), false, false, false, children);
  }

  private boolean canTakeApart(TypeElement element, DeclaredType type) {
    return element.getKind() == ElementKind.RECORD
        && !open.contains(element)
        && type.getTypeArguments().size() == element.getTypeParameters().size()
        && type.getTypeArguments().stream().noneMatch(t -> t.getKind() == TypeKind.WILDCARD)
        && Mirrors.componentsOf(element).stream()
            .allMatch(field -> Mirrors.isVisible(typeOf(field, type), Mirrors.packageOf(root)));
  }

  private TypeMirror typeOf(RecordComponentElement field, DeclaredType owner) {
    TypeMirror type =
        owner.getTypeArguments().isEmpty()
            ? field.asType()
            : ((ExecutableType) env.types().asMemberOf(owner, field.getAccessor())).getReturnType();
    return Mirrors.resolved(type, root);
  }

  /** An annotation on a record's field lands on whichever of its members it may stand on. */
  private boolean isNullable(RecordComponentElement field) {
    return Mirrors.enclosingType(field).getEnclosedElements().stream()
        .filter(member -> member.getSimpleName().equals(field.getSimpleName()))
        .anyMatch(member -> env.facts().nullness(member).isNullable());
  }

  private static List<String> append(List<String> path, String step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }
}
