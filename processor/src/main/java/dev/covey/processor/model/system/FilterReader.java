package dev.covey.processor.model.system;

import dev.covey.annotation.Or;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.QueryFilter;
import dev.covey.annotation.Where;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.ComponentInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Reads filter annotations, and replaces each {@code @QueryFilter} type by what it stands for. */
final class FilterReader {
  private final List<TypeElement> open = new ArrayList<>();

  List<FilterTerm> on(Element site) {
    List<FilterTerm> parts =
        parts(
            site,
            kind -> Mirrors.classes(site, kind.annotation(), "value"),
            Mirrors.classes(site, Where.class, "value"));
    AnnotationMirror single = Mirrors.annotation(site, Or.class);
    if (single != null) {
      parts.add(or(single, site));
    }
    for (AnnotationValue each : Mirrors.values(Mirrors.annotation(site, Or.All.class), "value")) {
      if (each.getValue() instanceof AnnotationMirror repeated) {
        parts.add(or(repeated, site));
      }
    }
    return parts;
  }

  FilterTerm named(TypeMirror type, Element site) {
    TypeElement filter = Mirrors.elementOf(type);
    if (filter == null || !Mirrors.has(filter, QueryFilter.class)) {
      return new FilterTerm.Broken(
          site, "%s is used as a filter, but is no @QueryFilter. %s".formatted(type, advice(type)));
    }
    if (open.contains(filter)) {
      return new FilterTerm.Broken(
          filter,
          "The filter %s contains itself: %s. Remove one of these uses."
              .formatted(filter.getSimpleName(), TermReader.cycle(open, filter)));
    }
    open.add(filter);
    List<FilterTerm> parts = on(filter);
    open.remove(filter);
    if (parts.isEmpty()) {
      return new FilterTerm.Broken(
          filter,
          "The filter %s tests nothing. Put a filter such as @With on it."
              .formatted(filter.getSimpleName()));
    }
    return Boolean.parseBoolean(Mirrors.string(filter, QueryFilter.class, "anyOf", "false"))
        ? any(parts, filter)
        : new FilterTerm.All(parts);
  }

  private FilterTerm or(AnnotationMirror or, Element site) {
    return any(
        parts(
            site,
            kind -> Mirrors.classes(or, kind.member(), site),
            Mirrors.classes(or, "where", site)),
        site);
  }

  /** {@code @Allow} passes every entity, so as an alternative it would void the others. */
  private static FilterTerm any(List<FilterTerm> parts, Element site) {
    Map<Boolean, List<FilterTerm>> byAllow =
        parts.stream()
            .collect(
                Collectors.partitioningBy(part ->
                    part instanceof FilterTerm.Test test && test.kind() == FilterTerm.Kind.ALLOW));
    List<FilterTerm> alternatives = byAllow.getOrDefault(false, List.of());
    if (alternatives.isEmpty()) {
      return new FilterTerm.Broken(
          site,
          "%s offers no alternative, so nothing would pass. Name some components or filters."
              .formatted(site.getSimpleName()));
    }
    List<FilterTerm> all = new ArrayList<>(byAllow.getOrDefault(true, List.of()));
    all.add(new FilterTerm.Any(alternatives));
    return new FilterTerm.All(all);
  }

  private List<FilterTerm> parts(
      Element site,
      Function<FilterTerm.Kind, List<TypeMirror>> components,
      List<TypeMirror> filters) {
    List<FilterTerm> parts = new ArrayList<>();
    for (FilterTerm.Kind kind : FilterTerm.Kind.values()) {
      components.apply(kind).forEach(each -> parts.add(new FilterTerm.Test(kind, each, site)));
    }
    filters.forEach(each -> parts.add(named(each, site)));
    return parts;
  }

  private static String advice(TypeMirror type) {
    TypeElement element = Mirrors.elementOf(type);
    if (element != null && Mirrors.has(element, QueryData.class)) {
      return "It is query data: fetch it, as in Query<%s>.".formatted(element.getSimpleName());
    }
    return ComponentInfo.of(type) == null
        ? "Mark it so, and put its filters on it."
        : "It is a component: name it in @With.";
  }
}
