package dev.covey.ecs.internal.query;

import dev.covey.ecs.Filter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The forms of a {@link Filter}. */
public sealed interface FilterNode extends Filter {
  /** What a term asks of its component. */
  enum Kind {
    WITH,
    WITHOUT,
    ADDED,
    CHANGED,
    ALLOW
  }

  /** A test of one component. */
  record Term(Kind kind, Class<?> component) implements FilterNode {
    @Override
    public String toString() {
      return kind.name().toLowerCase(Locale.ROOT) + " " + component.getSimpleName();
    }
  }

  /** Passes if all parts do. */
  record And(List<Filter> parts) implements FilterNode {
    @Override
    public String toString() {
      return "all of " + parts;
    }
  }

  /** Passes if any part does. */
  record Or(List<Filter> parts) implements FilterNode {
    @Override
    public String toString() {
      return "any of " + parts;
    }
  }

  /** Visits every term. */
  static void forEachTerm(Filter filter, Consumer<Term> visitor) {
    if (filter instanceof Term term) {
      visitor.accept(term);
    } else {
      List<Filter> parts = filter instanceof And and ? and.parts() : ((Or) filter).parts();
      parts.forEach(part -> forEachTerm(part, visitor));
    }
  }

  /** Visits the terms that narrow down every match: those outside any {@link Or}. */
  static void forEachCertainTerm(Filter filter, Consumer<Term> visitor) {
    if (filter instanceof Term term && term.kind() != Kind.ALLOW) {
      visitor.accept(term);
    } else if (filter instanceof And and) {
      and.parts().forEach(part -> forEachCertainTerm(part, visitor));
    }
  }
}
