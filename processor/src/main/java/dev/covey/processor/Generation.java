package dev.covey.processor;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectFunction;
import dev.covey.annotation.ReflectInterface;
import dev.covey.processor.KnownTypes.Known;
import dev.covey.processor.KnownTypes.Via;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.SourceFile;
import dev.covey.processor.model.WildcardImports;
import dev.covey.processor.model.reflect.MirrorTypes;
import dev.covey.processor.model.storage.ComponentInfo;
import dev.covey.processor.model.storage.ResourceInfo;
import dev.covey.processor.validation.NameAdvice;
import dev.covey.processor.validation.Report;
import dev.covey.processor.validation.storage.ResourceViewNames;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Passes the annotated types of one compilation through the steps, round by round. */
final class Generation {
  private static final List<Class<? extends Annotation>> USE_MIRRORS =
      List.of(Reflect.class, ReflectFunction.class, ReflectInterface.class);

  private final ProcessingEnvironment environment;
  private final Environment env;
  private final KnownTypes known;
  private final WildcardImports imports = new WildcardImports();
  private final StepQueue markers;
  private final List<Known> allTypes = new ArrayList<>();
  private final List<StepQueue> queues = new ArrayList<>();

  Generation(ProcessingEnvironment environment) {
    this.environment = environment;
    env = new Environment(environment);
    known = new KnownTypes(environment, env);
    markers = new StepQueue(Steps.marker(env), environment, env.facts());
    queues.add(markers);
    Steps.all(env, imports)
        .forEach(step -> queues.add(new StepQueue(step, environment, env.facts())));
  }

  /** Writes what can be written in a round that is not the last. */
  void advance(RoundEnvironment round) {
    List<Known> types = known.addedBy(round);
    allTypes.addAll(types);
    Set<TypeElement> roots = ElementFilter.typesIn(round.getRootElements());
    imports.add(roots, env.bodies());
    Set<String> renewed = new HashSet<>(usersOfNewMirrors(types));
    renewed.addAll(MissingViews.ownersWantedBy(roots, types, env));
    for (Known type : types) {
      boolean writes = type.via() == Via.INPUT || renewed.contains(type.topLevel());
      // javac refuses to write a class that it was asked to process, and that marker is up to date.
      if (writes && !known.isMarkerAnInput(type.topLevel())) {
        markers.add(type.topLevel(), true);
      }
      queues.forEach(queue -> queue.offer(type, writes));
    }
    queues.forEach(StepQueue::advance);
  }

  /** Reports all that is wrong. */
  void finish() {
    Report report = new Report();
    Set<String> unwrittenViews = new HashSet<>();
    for (StepQueue queue : queues) {
      for (TypeElement type : queue.finish(report)) {
        ComponentInfo component = ComponentInfo.of(type.asType());
        if (component != null && component.isRecord()) {
          unwrittenViews.add(component.view(true).simpleName());
          unwrittenViews.add(component.view(false).simpleName());
        }
        ResourceInfo resource = ResourceInfo.of(type);
        if (resource != null && resource.whyNoView() == null) {
          unwrittenViews.add(resource.view().simpleName());
        }
      }
    }
    if (report.isWaiting()) {
      allTypes.stream()
          .flatMap(this::elementOf)
          .flatMap(type -> Stream.ofNullable(ResourceInfo.of(type)))
          .filter(resource -> !unwrittenViews.contains(resource.view().simpleName()))
          .forEach(resource -> ResourceViewNames.explainIfMissing(resource, env, report));
    }
    // Such a view is spelled correctly, and its component has an error of its own.
    report.stopWaiting(
        report.waitsOnlyFor(unwrittenViews) && !report.hasErrors() ? Set.of() : unwrittenViews,
        this::adviceAt);
    report.print(environment, env.facts());
  }

  /**
   * A mirror is found by its package alone, so it can change the code of types that never name it.
   */
  private Set<String> usersOfNewMirrors(List<Known> types) {
    List<Known> untouched =
        types.stream().filter(type -> type.via() != Via.INPUT && type.hasAny(USE_MIRRORS)).toList();
    if (untouched.isEmpty()) {
      return Set.of();
    }
    Set<String> packages =
        types.stream()
            .filter(type -> type.via() == Via.INPUT)
            .flatMap(this::elementOf)
            .filter(type -> env.facts().isSource(type) && MirrorTypes.isMirror(type))
            .map(Mirrors::packageOf)
            .collect(Collectors.toSet());
    return untouched.stream()
        .filter(type -> elementOf(type).map(Mirrors::packageOf).anyMatch(packages::contains))
        .map(Known::topLevel)
        .collect(Collectors.toSet());
  }

  private NameAdvice adviceAt(Element user) {
    List<TypeElement> types = allTypes.stream().flatMap(this::elementOf).toList();
    // Eclipse's compiler forgets where a parameter stands, and any class is better than none.
    Element site = user.getEnclosingElement() == null ? types.getFirst() : user;
    return new NameAdvice(env, site, SourceFile.of(env, Mirrors.enclosingType(site)), types);
  }

  private Stream<TypeElement> elementOf(Known type) {
    return Stream.ofNullable(Lookup.compiledType(env.elements(), type.name()));
  }
}
