package dev.covey.processor.model.system;

import com.palantir.javapoet.TypeName;
import dev.covey.annotation.Added;
import dev.covey.annotation.Allow;
import dev.covey.annotation.Changed;
import dev.covey.annotation.With;
import dev.covey.annotation.Without;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.Exclusion;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A test of an entity, as filter annotations state it. */
public sealed interface FilterTerm {
  /** The tests of one component. */
  enum Kind {
    WITH,
    WITHOUT,
    ADDED,
    CHANGED,
    ALLOW;

    /** The annotation that states this kind. */
    public Class<? extends Annotation> annotation() {
      return switch (this) {
        case WITH -> With.class;
        case WITHOUT -> Without.class;
        case ADDED -> Added.class;
        case CHANGED -> Changed.class;
        case ALLOW -> Allow.class;
      };
    }

    /** Its name as a member of {@code @Or}, and as a factory of the runtime's {@code Filter}. */
    public String member() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** One class named by an annotation that stands on {@code site}. */
  record Test(Kind kind, TypeMirror component, Element site) implements FilterTerm {
    /** Whether only an entity that has the component passes. */
    public boolean needsComponent() {
      return kind != Kind.WITHOUT && kind != Kind.ALLOW;
    }

    /** The exclusion by which no entity passes both tests, or null. */
    public @Nullable Exclusion exclusionWith(Test other) {
      ComponentInfo mine = needsComponent() ? ComponentInfo.of(component) : null;
      ComponentInfo theirs = other.needsComponent() ? ComponentInfo.of(other.component) : null;
      return mine == null || theirs == null || mine.equals(theirs)
          ? null
          : Exclusion.between(mine, theirs);
    }

    private boolean contradicts(Test other) {
      if (needsComponent() && other.needsComponent()) {
        return exclusionWith(other) != null;
      }
      return kind != Kind.ALLOW
          && other.kind != Kind.ALLOW
          && (kind == Kind.WITHOUT) != (other.kind == Kind.WITHOUT)
          && TypeName.get(component).equals(TypeName.get(other.component));
    }
  }

  /** Passes if every part does. */
  record All(List<FilterTerm> parts) implements FilterTerm {}

  /** Passes if some part does. */
  record Any(List<FilterTerm> parts) implements FilterTerm {}

  /** A filter that cannot be applied, and the sentences that say why. */
  record Broken(Element site, String problem) implements FilterTerm {}

  /** The filters that stand on an element. */
  static List<FilterTerm> on(Element site) {
    return new FilterReader().on(site);
  }

  /** What a {@code @QueryFilter} type stands for. */
  static FilterTerm declaredBy(TypeElement filter) {
    return new FilterReader().named(filter.asType(), filter);
  }

  /** The filters that this one combines. */
  default List<FilterTerm> parts() {
    return List.of();
  }

  /** This filter and all within it. */
  default Stream<FilterTerm> walk() {
    return Stream.concat(Stream.of(this), parts().stream().flatMap(FilterTerm::walk));
  }

  /** The tests of single components within this filter. */
  default Stream<Test> tests() {
    return walk().filter(Test.class::isInstance).map(Test.class::cast);
  }

  /** Whether it is certain that no entity passes both filters. */
  default boolean excludes(FilterTerm other) {
    return refutes(this, other) || refutes(other, this);
  }

  private static boolean refutes(FilterTerm one, FilterTerm other) {
    if (one instanceof All) {
      return one.parts().stream().anyMatch(part -> refutes(part, other));
    }
    if (one instanceof Any) {
      return one.parts().stream().allMatch(part -> refutes(part, other));
    }
    return one instanceof Test test
        && (other instanceof Test second ? test.contradicts(second) : refutes(other, one));
  }
}
