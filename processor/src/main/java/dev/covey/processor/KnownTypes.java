package dev.covey.processor;

import dev.covey.annotation.Generated;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.facts.AnnotatedTypes;
import dev.covey.processor.model.facts.Keys;
import dev.covey.processor.model.facts.Markers;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds all annotated types of a program, also in a build that compiles only some of them. Gradle
 * names the others by their markers, and with any other tool the earlier service file does.
 */
final class KnownTypes {
  /** How a processor came to know a type. */
  enum Via {
    /** It is an input of this round. */
    INPUT,
    /** It was an input of an earlier round, in which this processor did not run. */
    EARLIER_ROUND,
    /** It is no input of this compilation. */
    EARLIER_BUILD
  }

  /** A type, and the annotations that stand on it or on its members. */
  record Known(String name, String topLevel, Set<String> annotations, Via via) {
    boolean hasAny(List<Class<? extends Annotation>> wanted) {
      return wanted.stream().anyMatch(each -> annotations.contains(each.getCanonicalName()));
    }
  }

  private final ProcessingEnvironment environment;
  private final Environment env;
  private final Set<String> seen = new HashSet<>();
  private final Set<String> markerInputs = new HashSet<>();
  private boolean firstRound = true;

  KnownTypes(ProcessingEnvironment environment, Environment env) {
    this.environment = environment;
    this.env = env;
  }

  /** The types that this round makes known. */
  List<Known> addedBy(RoundEnvironment round) {
    List<Known> found = new ArrayList<>();
    Map<String, Via> named = new TreeMap<>();
    for (TypeElement root : ElementFilter.typesIn(round.getRootElements())) {
      String subject = Markers.subjectOf(root);
      if (subject != null) {
        markerInputs.add(subject);
        named.put(subject, env.facts().isSource(root) ? Via.EARLIER_ROUND : Via.EARLIER_BUILD);
      } else {
        add(root, Via.INPUT, found);
      }
    }
    if (firstRound) {
      firstRound = false;
      for (String name : ServiceFile.readTypes(environment)) {
        named.putIfAbsent(name, Via.EARLIER_BUILD);
      }
    }
    named.forEach((name, via) -> {
      TypeElement type = seen.contains(name) ? null : Lookup.compiledType(env.elements(), name);
      if (type != null) {
        add(type, via, found);
      }
    });
    return found;
  }

  /** Whether the compiler was handed the marker of this top-level type. */
  boolean isMarkerAnInput(String topLevel) {
    return markerInputs.contains(topLevel);
  }

  private void add(TypeElement type, Via via, List<Known> found) {
    TypeElement top = Keys.topLevelOf(type);
    String topName = top.getQualifiedName().toString();
    if (!Mirrors.has(top, Generated.class) && seen.add(topName)) {
      AnnotatedTypes.in(top)
          .forEach((name, annotations) -> found.add(new Known(name, topName, annotations, via)));
    }
  }
}
