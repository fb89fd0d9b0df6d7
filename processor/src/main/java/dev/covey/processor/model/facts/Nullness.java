package dev.covey.processor.model.facts;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * The parts of a type that carry an annotation called {@code Nullable}.
 *
 * @param paths the way to each part, spelt as in a class file: {@code [} for an array's element,
 *     {@code *} for a wildcard's bound and {@code 0;} for the first type argument
 */
public record Nullness(Set<String> paths) {
  /** No part may be null. */
  public static final Nullness NONE = new Nullness(Set.of());

  static final String ELEMENT = "[";
  static final String BOUND = "*";

  /** Sorts the paths, so that they are recorded in one order. */
  public Nullness {
    paths = Collections.unmodifiableSet(new TreeSet<>(paths));
  }

  /** What the compiler shows on a type. */
  public static Nullness shownOn(TypeMirror type) {
    Set<String> paths = new TreeSet<>();
    walk(
        type,
        "",
        (path, part) -> {
          if (isMarked(part)) {
            paths.add(path);
          }
        });
    return new Nullness(paths);
  }

  /** What the compiler shows on a declaration and on its type. */
  static Nullness shownOn(Element declaration, TypeMirror type) {
    return isMarked(declaration) ? shownOn(type).orNull() : shownOn(type);
  }

  static String argumentStep(int index) {
    return index + ";";
  }

  /** Whether the type as a whole may be null. */
  public boolean isNullable() {
    return paths.contains("");
  }

  /** This, with the type as a whole allowed to be null. */
  public Nullness orNull() {
    return and(new Nullness(Set.of("")));
  }

  /** That of an array's element. */
  public Nullness element() {
    return below(ELEMENT);
  }

  /** That of a wildcard's bound. */
  public Nullness bound() {
    return below(BOUND);
  }

  /** That of a type argument. */
  public Nullness argument(int index) {
    return below(argumentStep(index));
  }

  Nullness and(Nullness other) {
    Set<String> both = new TreeSet<>(paths);
    both.addAll(other.paths);
    return new Nullness(both);
  }

  /** This nullness of {@code type}, once a subclass has given arguments for its variables. */
  Nullness substituted(TypeMirror type, List<? extends Element> variables, Nullness arguments) {
    Set<String> all = new TreeSet<>(paths);
    walk(
        type,
        "",
        (path, part) -> {
          for (int i = 0; i < variables.size(); i++) {
            if (TypeVariables.isUseOf(part, variables.get(i))) {
              arguments.argument(i).paths.forEach(inner -> all.add(path + inner));
            }
          }
        });
    return new Nullness(all);
  }

  private Nullness below(String step) {
    Set<String> inner = new TreeSet<>();
    for (String path : paths) {
      if (path.startsWith(step)) {
        inner.add(path.substring(step.length()));
      }
    }
    return new Nullness(inner);
  }

  private static void walk(TypeMirror type, String path, BiConsumer<String, TypeMirror> visitor) {
    visitor.accept(path, type);
    switch (type.getKind()) {
      case ARRAY -> walk(((ArrayType) type).getComponentType(), path + ELEMENT, visitor);
      case DECLARED -> {
        List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
        for (int i = 0; i < arguments.size(); i++) {
          walk(arguments.get(i), path + argumentStep(i), visitor);
        }
      }
      case WILDCARD -> {
        TypeMirror bound = ((WildcardType) type).getExtendsBound();
        if (bound != null) {
          walk(bound, path + BOUND, visitor);
        }
      }
      default -> {}
    }
  }

  private static boolean isMarked(AnnotatedConstruct construct) {
    return construct.getAnnotationMirrors().stream()
        .anyMatch(a -> a.getAnnotationType().asElement().getSimpleName().contentEquals("Nullable"));
  }
}
