package dev.covey.processor.validation.system;

import dev.covey.annotation.QueryData;
import dev.covey.annotation.QueryFilter;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.system.FilterTerm;
import dev.covey.processor.model.system.Parameter;
import dev.covey.processor.model.system.QueryModel;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.Term;
import dev.covey.processor.validation.DeclarationChecks;
import dev.covey.processor.validation.ErrorCode;
import dev.covey.processor.validation.ProposedCode;
import dev.covey.processor.validation.Report;
import dev.covey.processor.validation.storage.StoredTypeChecks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The checks of what a query fetches and filters. */
final class QueryChecks {
  private QueryChecks() {}

  static void checkLoop(SystemModel system, Report report) {
    Report found = new Report();
    for (Parameter parameter : system.parameters()) {
      // A parameter that is no term at all gets advice about every kind of parameter.
      if (parameter instanceof Parameter.Row row
          && !(row.term() instanceof Term.Invalid || row.term() instanceof Term.Chunk)) {
        checkTerm(row.term(), row.element(), row.element(), found);
      }
    }
    if (!found.hasErrors() && system.takesChunks()) {
      ChunkChecks.check(system, found);
    }
    checkWhole(system.loop(), system.method(), found);
    report.addAll(found);
    if (system.isParallel()) {
      ParallelChecks.check(system, report);
    }
  }

  static void checkQuery(QueryModel query, Element site, Report report) {
    Report found = new Report();
    checkTerm(query.terms().get(0), site, site, found);
    checkWhole(query, site, found);
    report.addAll(found);
  }

  /** Checks a filter whose code is written in the package of {@code user}. */
  static void checkFilter(FilterTerm filter, Element user, Report report) {
    for (FilterTerm part : filter.walk().toList()) {
      if (part instanceof FilterTerm.Broken broken) {
        report.error(ErrorCode.BAD_QUERY_FILTER, broken.site(), "%s", broken.problem());
      } else if (part instanceof FilterTerm.Test test) {
        checkTest(test, user, report);
      }
    }
  }

  /** Why two parameters could reach one entity's component while one writes it, or null. */
  static @Nullable String conflict(SystemModel system, Parameter first, Parameter second) {
    ComponentInfo component = contested(componentsOf(first), componentsOf(second));
    if (component == null) {
      return null;
    }
    if (first instanceof Parameter.Row && second instanceof Parameter.Row) {
      return "both reach the entity's %s, and one writes it. Keep the one that writes: it reads too."
          .formatted(component);
    }
    FilterTerm one = queryOf(system, first).requirement();
    FilterTerm other = queryOf(system, second).requirement();
    if (one.excludes(other)) {
      return null;
    }
    return "both could reach the %s of one entity, and one writes it. %s%s"
        .formatted(
            component,
            proposal(first, one, second, other),
            exclusionProposal(system, queryOf(system, first), queryOf(system, second)));
  }

  private static String exclusionProposal(SystemModel system, QueryModel one, QueryModel other) {
    List<ComponentInfo> rivals = Satisfiability.possibleRivals(one, other);
    String home = Mirrors.packageOf(system.method());
    // The annotation goes on the component that is likelier to be the user's own.
    List<ComponentInfo> ownFirst =
        rivals.stream()
            .sorted(Comparator.comparingInt(each -> -sharedLength(home, each.name().packageName())))
            .toList();
    if (ownFirst.isEmpty() || sharedLength(home, ownFirst.get(0).name().packageName()) == 0) {
      return "";
    }
    ComponentInfo owner = ownFirst.get(0);
    return (owner.excluded().isEmpty()
            ? " Or, if no entity has both %2$s and %1$s, put @Excludes(%1$s.class) on %2$s."
            : " Or, if no entity has both %2$s and %1$s, add %1$s.class to the @Excludes of %2$s.")
        .formatted(ProposedCode.name(ownFirst.get(1).type(), owner.type()), owner);
  }

  /** How many leading names two packages share. */
  private static int sharedLength(String one, String other) {
    String[] names = one.split("\\.", -1);
    int differs = Arrays.mismatch(names, other.split("\\.", -1));
    return differs < 0 ? names.length : differs;
  }

  private static String proposal(
      Parameter first, FilterTerm one, Parameter second, FilterTerm other) {
    ComponentInfo separator = Satisfiability.separator(one, other);
    Parameter narrowed = second;
    if (separator == null) {
      separator = Satisfiability.separator(other, one);
      narrowed = first;
    }
    return separator == null
        ? "Keep them apart with a marker component: @With(Marker.class) on %s and @Without(Marker.class) on %s."
            .formatted(filterSite(first), filterSite(second))
        : "Keep them apart with @Without(%s.class) on %s."
            .formatted(
                ProposedCode.name(separator.type(), narrowed.element()), filterSite(narrowed));
  }

  private static String filterSite(Parameter parameter) {
    return parameter instanceof Parameter.Row ? "the method" : "`" + parameter.name() + "`";
  }

  private static void checkWhole(QueryModel query, Element site, Report found) {
    query.filters().forEach(filter -> checkFilter(filter, site, found));
    if (!found.hasErrors() && Satisfiability.isImpossible(query.requirement())) {
      found.error(
          ErrorCode.NEVER_MATCHES,
          site,
          "%s can match no entity: %s",
          site.getSimpleName(),
          Satisfiability.explain(query.requirement()));
    }
  }

  /**
   * A record's mistakes are reported at the record, {@code site}, in the same words for each {@code
   * user}, so that they are printed once.
   */
  private static void checkTerm(Term term, Element site, Element user, Report report) {
    if (term instanceof Term.Invalid invalid) {
      StoredTypeChecks.reportNotAComponent(
          invalid.culprit(), "The query " + site.getSimpleName(), site, report);
    } else if (term instanceof Term.Data data && data.writes() && data.component().isImmutable()) {
      report.error(
          ErrorCode.IMMUTABLE_WRITE,
          site,
          "%s would write %s, which is immutable. Read it, and insert a new value with Commands.",
          site.getSimpleName(),
          data.component());
    } else if (term instanceof Term.Chunk) {
      report.error(
          ErrorCode.BAD_QUERY_DATA,
          site,
          "%s fetches a Chunk for each entity. Make the Chunk a parameter of the system.",
          site.getSimpleName());
    } else if (term instanceof Term.MisusedFilter) {
      report.error(
          ErrorCode.BAD_QUERY_DATA,
          site,
          "%1$s fetches %2$s, which is a filter and holds no data. Write @Where(%2$s.class).",
          site.getSimpleName(),
          term.type());
    } else if (term instanceof Term.Broken broken) {
      reportBadData(broken.declaration(), broken.problem(), report);
    } else if (term instanceof Term.Maybe maybe) {
      checkTerm(maybe.inner(), site, user, report);
      checkOptional(maybe, site, report);
    } else if (term instanceof Term.Composite record) {
      record.filters().forEach(filter -> checkFilter(filter, user, report));
      for (Term part : record.parts()) {
        DeclarationChecks.checkNameable(part.type(), user, report);
        checkTerm(part, record.declaration(), user, report);
      }
      checkOverlap(record, report);
    }
  }

  private static void checkOptional(Term.Maybe maybe, Element site, Report report) {
    if (maybe
        .inner()
        .requirement()
        .tests()
        .map(FilterTerm.Test::kind)
        .anyMatch(kind -> kind == FilterTerm.Kind.ADDED || kind == FilterTerm.Kind.CHANGED)) {
      report.error(
          ErrorCode.BAD_QUERY_DATA,
          site,
          "%s makes %s optional, which filters by change. Only an entity's components decide"
              + " whether an Optional is empty: fetch a Ref, and ask it isChanged().",
          site.getSimpleName(),
          maybe.inner().type());
    }
  }

  private static void checkOverlap(Term.Composite record, Report report) {
    List<Term> parts = record.parts();
    List<? extends Element> names = Term.Composite.membersOf(record.declaration());
    for (int later = 1; later < parts.size(); later++) {
      for (int earlier = 0; earlier < later; earlier++) {
        ComponentInfo component =
            contested(parts.get(earlier).components(), parts.get(later).components());
        if (component != null) {
          report.error(
              ErrorCode.CONFLICTING_ACCESS,
              record.declaration(),
              "The terms `%s` and `%s` of %s conflict: both reach the entity's %s, and one writes"
                  + " it. Keep the one that writes: it reads too.",
              names.get(earlier).getSimpleName(),
              names.get(later).getSimpleName(),
              record.declaration().getSimpleName(),
              component);
        }
      }
    }
  }

  private static void checkTest(FilterTerm.Test test, Element user, Report report) {
    String usage = "@" + test.kind().annotation().getSimpleName();
    TypeElement named = Mirrors.elementOf(test.component());
    if (ComponentInfo.of(test.component()) != null) {
      DeclarationChecks.checkNameable(test.component(), user, report);
    } else if (named != null && Mirrors.has(named, QueryFilter.class)) {
      report.error(
          ErrorCode.BAD_QUERY_FILTER,
          test.site(),
          "%1$s takes components, but %2$s is a filter. Write @Where(%2$s.class).",
          usage,
          ProposedCode.name(named, test.site()));
    } else if (named != null && Mirrors.has(named, QueryData.class)) {
      report.error(
          ErrorCode.BAD_QUERY_FILTER,
          test.site(),
          "%s takes components, but %s is query data. Name its components, or fetch it.",
          usage,
          named.getSimpleName());
    } else {
      StoredTypeChecks.reportNotAComponent(test.component(), usage, test.site(), report);
    }
  }

  private static void reportBadData(TypeElement data, String problem, Report report) {
    report.error(
        ErrorCode.BAD_QUERY_DATA, data, "The query data %s %s", data.getSimpleName(), problem);
  }

  private static @Nullable ComponentInfo contested(List<Term.Data> first, List<Term.Data> second) {
    for (Term.Data one : first) {
      for (Term.Data other : second) {
        if (one.component().equals(other.component()) && (one.writes() || other.writes())) {
          return one.component();
        }
      }
    }
    return null;
  }

  private static List<Term.Data> componentsOf(Parameter parameter) {
    if (parameter instanceof Parameter.Row row) {
      return row.term().components();
    }
    return parameter instanceof Parameter.Query query ? query.query().components() : List.of();
  }

  private static QueryModel queryOf(SystemModel system, Parameter parameter) {
    return parameter instanceof Parameter.Query query ? query.query() : system.loop();
  }
}
