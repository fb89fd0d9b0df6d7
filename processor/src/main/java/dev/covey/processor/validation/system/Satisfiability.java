package dev.covey.processor.validation.system;

import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.Exclusion;
import dev.covey.processor.model.system.FilterTerm;
import dev.covey.processor.model.system.QueryModel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Tells whether any entity could pass a filter, given what components require and exclude. */
final class Satisfiability {
  private Satisfiability() {}

  static boolean isImpossible(FilterTerm filter) {
    FilterTerm implied = withRequired(filter);
    return implied.excludes(implied);
  }

  /** Why nothing passes an impossible filter, and what to change. */
  static String explain(FilterTerm filter) {
    for (FilterTerm.Test test : filter.tests().toList()) {
      for (FilterTerm.Test other : filter.tests().toList()) {
        Exclusion exclusion = test.exclusionWith(other);
        if (exclusion != null && filter.excludes(test) && filter.excludes(other)) {
          return "it needs both %s and %s, but %s. Ask for one of them, or for either with @Or."
              .formatted(exclusion.one(), exclusion.other(), exclusion.reason());
        }
      }
    }
    for (FilterTerm.Test test : filter.tests().toList()) {
      for (List<ComponentInfo> route : routesFrom(test)) {
        ComponentInfo last = route.get(route.size() - 1);
        if (filter.excludes(withRequired(test))
            && filter.excludes(test(FilterTerm.Kind.WITH, last))) {
          return "it needs %s, but also excludes %s. Remove @Without(%2$s.class), or what needs %s."
              .formatted(
                  route.stream()
                      .map(ComponentInfo::toString)
                      .collect(Collectors.joining(", which requires ")),
                  last,
                  route.get(0));
        }
      }
    }
    if (filter.tests().noneMatch(test -> test.kind() == FilterTerm.Kind.WITHOUT)) {
      return "each of its alternatives needs components that exclude each other. Ask for one of them.";
    }
    return "each of its alternatives needs a component that it also excludes. Remove the @Without.";
  }

  /** A component that {@code needing} needs and that {@code other} could exclude, or null. */
  static @Nullable ComponentInfo separator(FilterTerm needing, FilterTerm other) {
    return needing
        .tests()
        .flatMap(test -> Stream.ofNullable(ComponentInfo.of(test.component())))
        .filter(component -> {
          FilterTerm without = test(FilterTerm.Kind.WITHOUT, component);
          return needing.excludes(without)
              && !isImpossible(new FilterTerm.All(List.of(other, without)));
        })
        .findFirst()
        .orElse(null);
  }

  /**
   * Two components whose exclusion would keep the queries apart and leave both possible, or none.
   * Only those that a query filters by count: what it fetches is rarely a kind of entity.
   */
  static List<ComponentInfo> possibleRivals(QueryModel one, QueryModel other) {
    List<ComponentInfo> mine = ownMarkers(one, other);
    List<ComponentInfo> theirs = ownMarkers(other, one);
    return mine.isEmpty() || theirs.isEmpty() ? List.of() : List.of(mine.get(0), theirs.get(0));
  }

  /** What only the first query needs, and does not fetch. */
  private static List<ComponentInfo> ownMarkers(QueryModel query, QueryModel other) {
    FilterTerm needed = query.requirement();
    FilterTerm neededByOther = withRequired(other.requirement());
    return needed
        .tests()
        .flatMap(test -> Stream.ofNullable(ComponentInfo.of(test.component())))
        .filter(
            each -> query.components().stream().noneMatch(data -> data.component().equals(each)))
        .filter(each -> needed.excludes(test(FilterTerm.Kind.WITHOUT, each)))
        .filter(each -> !neededByOther.excludes(test(FilterTerm.Kind.WITHOUT, each)))
        .toList();
  }

  private static FilterTerm withRequired(FilterTerm filter) {
    if (filter instanceof FilterTerm.Test test) {
      List<FilterTerm> all = new ArrayList<>(List.of(test));
      routesFrom(test).stream()
          .skip(1)
          .forEach(route -> all.add(test(FilterTerm.Kind.WITH, route.get(route.size() - 1))));
      return new FilterTerm.All(all);
    }
    List<FilterTerm> parts = filter.parts().stream().map(Satisfiability::withRequired).toList();
    return filter instanceof FilterTerm.Any ? new FilterTerm.Any(parts) : new FilterTerm.All(parts);
  }

  /** The shortest chain of requirements to each component that passing the test implies. */
  private static List<List<ComponentInfo>> routesFrom(FilterTerm.Test test) {
    ComponentInfo start = ComponentInfo.of(test.component());
    if (start == null
        || test.kind() == FilterTerm.Kind.WITHOUT
        || test.kind() == FilterTerm.Kind.ALLOW) {
      return List.of();
    }
    List<List<ComponentInfo>> routes = new ArrayList<>(List.of(List.of(start)));
    Set<ComponentInfo> seen = new HashSet<>(Set.of(start));
    for (int next = 0; next < routes.size(); next++) {
      List<ComponentInfo> route = routes.get(next);
      for (TypeMirror type : route.get(route.size() - 1).required()) {
        ComponentInfo required = ComponentInfo.of(type);
        if (required != null && seen.add(required)) {
          routes.add(Stream.concat(route.stream(), Stream.of(required)).toList());
        }
      }
    }
    return List.copyOf(routes);
  }

  private static FilterTerm test(FilterTerm.Kind kind, ComponentInfo component) {
    return new FilterTerm.Test(kind, component.type().asType(), component.type());
  }
}
