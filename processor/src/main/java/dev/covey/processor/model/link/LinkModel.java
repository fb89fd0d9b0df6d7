package dev.covey.processor.model.link;

import dev.covey.annotation.Component;
import dev.covey.annotation.GameSystem;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.UnresolvedTypeException;
import dev.covey.processor.model.storage.ComponentModel;
import dev.covey.processor.model.system.PlacementReader;
import dev.covey.processor.model.system.SystemModel;
import dev.covey.processor.model.system.SystemsReader;
import java.lang.annotation.Annotation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * The annotated types of a compilation, within one round. What names a missing type is left out:
 * the check of its own class reports that.
 */
public final class LinkModel {
  private final Environment env;
  private final Set<TypeElement> types = new LinkedHashSet<>();

  /** Finds the named types. */
  public LinkModel(Environment env, Collection<String> typeNames) {
    this.env = env;
    for (String name : typeNames) {
      TypeElement type = Lookup.compiledType(env.elements(), name);
      if (type != null) {
        types.add(type);
      }
    }
  }

  /** The types that carry the annotation. */
  public List<TypeElement> typesWith(Class<? extends Annotation> annotation) {
    return types.stream().filter(type -> Mirrors.has(type, annotation)).toList();
  }

  /** The components. */
  public List<ComponentModel> components() {
    return typesWith(Component.class).stream()
        .flatMap(type -> ifResolved(() -> ComponentModel.read(env, type)))
        .toList();
  }

  /** The systems, observers and conditions, with their parameters. */
  public List<SystemModel> systems() {
    SystemsReader reader = new SystemsReader(env);
    return types.stream()
        .flatMap(type -> ifResolved(() -> reader.read(type)))
        .flatMap(model -> model.systems().stream())
        .toList();
  }

  /** The systems that plugins add: this compilation's, then those of each class that they name. */
  public List<PlacedSystem> placedSystems() {
    PlacementReader reader = new PlacementReader(env);
    List<PlacedSystem> placed = new ArrayList<>();
    Set<TypeElement> seen = new HashSet<>(types);
    Deque<TypeElement> pending = new ArrayDeque<>(types);
    while (!pending.isEmpty()) {
      TypeElement owner = pending.remove();
      List<PlacedSystem> own =
          ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
              .filter(LinkModel::isAddedByPlugin)
              .flatMap(method ->
                  ifResolved(
                      () -> new PlacedSystem(method, reader.read(method), types.contains(owner))))
              .toList();
      placed.addAll(own);
      own.stream()
          .flatMap(system -> Stream.concat(system.after().stream(), system.before().stream()))
          .map(Mirrors::enclosingType)
          .filter(seen::add)
          .forEach(pending::add);
    }
    return placed;
  }

  /** The result of a reader, or nothing if it meets a missing type. */
  public static <T> Stream<T> ifResolved(Supplier<T> reader) {
    try {
      return Stream.of(reader.get());
    } catch (UnresolvedTypeException reportedElsewhere) {
      return Stream.empty();
    }
  }

  private static boolean isAddedByPlugin(ExecutableElement method) {
    return Mirrors.has(method, GameSystem.class)
        && Mirrors.string(method, GameSystem.class, "manual", "false").equals("false");
  }
}
