package dev.covey.processor.model.system;

import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.ComponentInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** What a query fetches for each entity. */
public sealed interface Term {
  /** The type that the user wrote. */
  TypeMirror type();

  /** How a component is handed over. */
  enum Mode {
    VALUE,
    READ_VIEW,
    WRITE_VIEW
  }

  /** The entity's id. */
  record Id(TypeMirror type) implements Term {}

  /** A run of rows, in place of one. */
  record Chunk(TypeMirror type) implements Term {}

  /** One component. */
  record Data(TypeMirror type, ComponentInfo component, Mode mode) implements Term {
    /** Whether the system may change the component. */
    public boolean writes() {
      return mode == Mode.WRITE_VIEW;
    }

    @Override
    public FilterTerm requirement() {
      return new FilterTerm.Test(FilterTerm.Kind.WITH, component.type().asType(), component.type());
    }
  }

  /** Whether the entity has a component. */
  record Has(TypeMirror type, ComponentInfo component) implements Term {}

  /** An {@code Optional}, which is empty unless the entity meets the inner term's requirement. */
  record Maybe(TypeMirror type, Term inner) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(inner);
    }
  }

  /** A {@code @QueryData} record or interface, with a part for each of its members. */
  record Composite(
      TypeMirror type,
      TypeElement declaration,
      List<Term> parts,
      boolean anyOf,
      List<FilterTerm> filters)
      implements Term {
    /** A record's components, or an interface's abstract methods. */
    public static List<? extends Element> membersOf(TypeElement declaration) {
      return declaration.getKind() == ElementKind.RECORD
          ? Mirrors.componentsOf(declaration)
          : ElementFilter.methodsIn(declaration.getEnclosedElements()).stream()
              .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
              .toList();
    }

    /** The views that a record holds directly. An interface holds none. */
    public List<Data> ownViews() {
      return parts.stream()
          .filter(part -> !isLazy() && part instanceof Data data && data.mode() != Mode.VALUE)
          .map(Data.class::cast)
          .distinct()
          .toList();
    }

    /** Whether it is an interface, whose parts are fetched when they are asked for. */
    public boolean isLazy() {
      return declaration.getKind() == ElementKind.INTERFACE;
    }

    @Override
    public FilterTerm requirement() {
      List<FilterTerm> all = new ArrayList<>(filters);
      if (anyOf) {
        all.add(
            new FilterTerm.Any(
                parts.stream()
                    .flatMap(maybe -> maybe.parts().stream())
                    .map(Term::requirement)
                    .toList()));
      } else {
        parts.forEach(part -> all.add(part.requirement()));
      }
      return new FilterTerm.All(all);
    }
  }

  /** A {@code @QueryData} type that cannot be fetched, and the end of a sentence that says why. */
  record Broken(TypeMirror type, TypeElement declaration, String problem) implements Term {}

  /** A {@code @QueryFilter} type where data should stand. */
  record MisusedFilter(TypeMirror type) implements Term {}

  /** Something that cannot be fetched; {@code culprit} is what should have been a component. */
  record Invalid(TypeMirror type, TypeMirror culprit) implements Term {}

  /** The terms directly within this one. */
  default List<Term> parts() {
    return List.of();
  }

  /** What an entity must pass for this term to be fetched from it. */
  default FilterTerm requirement() {
    return new FilterTerm.All(List.of());
  }

  /** This term and all within it. */
  default Stream<Term> walk() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(Term::walk));
  }

  /** The components that this term fetches, if the entity has them. */
  default List<Data> components() {
    return walk().filter(Data.class::isInstance).map(Data.class::cast).toList();
  }
}
