package dev.covey.processor.model.system;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Component;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.QueryFilter;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.RuntimeTypes;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.StandInView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Tells from a type what a query fetches. */
final class TermReader {
  private final List<TypeElement> open = new ArrayList<>();

  /** The query for these terms, with the filters that stand on {@code site}. */
  QueryModel query(List<Term> terms, Element site) {
    return new QueryModel(terms, FilterTerm.on(site));
  }

  /** Forgets a term that was left half read. */
  void reset() {
    open.clear();
  }

  Term term(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    if (element == null) {
      return new Term.Invalid(type, type);
    }
    if (Mirrors.is(type, RuntimeTypes.ENTITY)) {
      return new Term.Id(type);
    }
    if (ParameterReader.isEcs(type, "Chunk")) {
      return new Term.Chunk(type);
    }
    if (Mirrors.is(type, ClassName.get(Optional.class))) {
      return withArgument(type, type, inner -> new Term.Maybe(type, term(inner)));
    }
    if (ParameterReader.isEcs(type, "Has")) {
      return ofArgument(type, type, component -> new Term.Has(type, component));
    }
    if (ParameterReader.isEcs(type, "Mut") || ParameterReader.isEcs(type, "Ref")) {
      return view(type, type, ParameterReader.isEcs(type, "Mut"));
    }
    if (Mirrors.inherits(type, RuntimeTypes.ecsSpi("View"))) {
      return view(
          type, element.getSuperclass(), Mirrors.inherits(type, RuntimeTypes.ecsSpi("MutView")));
    }
    StandInView standIn = StandInView.of(element);
    if (standIn != null) {
      return new Term.Data(
          type, standIn.component(), standIn.writes() ? Term.Mode.WRITE_VIEW : Term.Mode.READ_VIEW);
    }
    if (Mirrors.has(element, QueryData.class)) {
      return composite(type, element);
    }
    if (Mirrors.has(element, QueryFilter.class)) {
      return new Term.MisusedFilter(type);
    }
    return of(type, type, component -> new Term.Data(type, component, Term.Mode.VALUE));
  }

  /** The way from {@code repeated} back to itself, as text. */
  static String cycle(List<TypeElement> open, TypeElement repeated) {
    return Stream.concat(open.stream().skip(open.indexOf(repeated)), Stream.of(repeated))
        .map(TypeElement::getSimpleName)
        .collect(Collectors.joining(" -> "));
  }

  private Term composite(TypeMirror type, TypeElement record) {
    String problem = problemOf(record);
    if (problem != null) {
      return new Term.Broken(type, record, problem);
    }
    open.add(record);
    List<Term> parts =
        Term.Composite.membersOf(record).stream()
            .map(each ->
                term(
                    Mirrors.resolved(
                        each instanceof ExecutableElement method
                            ? method.getReturnType()
                            : each.asType(),
                        record)))
            .toList();
    open.remove(record);
    boolean anyOf = Boolean.parseBoolean(Mirrors.string(record, QueryData.class, "anyOf", "false"));
    if (anyOf && (parts.isEmpty() || !parts.stream().allMatch(Term.Maybe.class::isInstance))) {
      return new Term.Broken(
          type,
          record,
          "is `anyOf`, so it needs terms that may be missing. Make each an Optional.");
    }
    return new Term.Composite(type, record, parts, anyOf, FilterTerm.on(record));
  }

  private @Nullable String problemOf(TypeElement record) {
    if (record.getKind() != ElementKind.RECORD && record.getKind() != ElementKind.INTERFACE) {
      return "is not a record or an interface. Declare one with a member for each term.";
    }
    if (record.getKind() == ElementKind.INTERFACE
        && (!record.getInterfaces().isEmpty() || record.getModifiers().contains(Modifier.SEALED))) {
      return "is sealed or extends another interface. Declare each term as a method of a plain interface.";
    }
    if (!record.getTypeParameters().isEmpty()) {
      return "is generic, so its access cannot be known. Name the exact types.";
    }
    if (Mirrors.has(record, Component.class)) {
      return "is a component too, so a query for it could mean either. Keep one annotation.";
    }
    if (open.contains(record)) {
      return "contains itself: %s. Remove one of these terms.".formatted(cycle(open, record));
    }
    for (Element each : Term.Composite.membersOf(record)) {
      ExecutableElement accessor =
          each instanceof RecordComponentElement component
              ? component.getAccessor()
              : (ExecutableElement) each;
      if (accessor != null
          && (!accessor.getParameters().isEmpty()
              || !accessor.getTypeParameters().isEmpty()
              || accessor.getReturnType().getKind() == TypeKind.VOID)) {
        return "has a method `%s` that is no term. Give it a body, or a result and no parameters."
            .formatted(each.getSimpleName());
      }
      if (accessor != null && !FilterTerm.on(accessor).isEmpty()) {
        return "has a filter on its term `%s`. Move the filter to the record."
            .formatted(each.getSimpleName());
      }
    }
    return null;
  }

  private static Term view(TypeMirror type, TypeMirror generic, boolean writes) {
    Term.Mode mode = writes ? Term.Mode.WRITE_VIEW : Term.Mode.READ_VIEW;
    return ofArgument(type, generic, component -> new Term.Data(type, component, mode));
  }

  private static Term ofArgument(
      TypeMirror type, TypeMirror generic, Function<ComponentInfo, Term> term) {
    return withArgument(type, generic, argument -> of(type, argument, term));
  }

  private static Term withArgument(
      TypeMirror type, TypeMirror generic, Function<TypeMirror, Term> term) {
    List<? extends TypeMirror> arguments = Mirrors.argumentsOf(generic);
    return arguments.isEmpty() ? new Term.Invalid(type, type) : term.apply(arguments.get(0));
  }

  private static Term of(
      TypeMirror type, TypeMirror component, Function<ComponentInfo, Term> term) {
    ComponentInfo info = ComponentInfo.of(component);
    return info == null ? new Term.Invalid(type, component) : term.apply(info);
  }
}
