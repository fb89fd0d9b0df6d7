package dev.covey.processor.model.index;

import com.palantir.javapoet.ClassName;
import dev.covey.annotation.Bundle;
import dev.covey.annotation.Component;
import dev.covey.annotation.Event;
import dev.covey.annotation.Message;
import dev.covey.annotation.QueryData;
import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectFunction;
import dev.covey.annotation.ReflectInterface;
import dev.covey.annotation.Relationship;
import dev.covey.annotation.RelationshipTarget;
import dev.covey.annotation.Resource;
import dev.covey.processor.model.Environment;
import dev.covey.processor.model.Lookup;
import dev.covey.processor.model.Mirrors;
import dev.covey.processor.model.Names;
import dev.covey.processor.model.function.FunctionsModel;
import dev.covey.processor.model.index.IndexModel.Entry;
import dev.covey.processor.model.reflect.MirrorTypes;
import dev.covey.processor.model.system.QueryModel;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Lists what the index holds. It needs only names, so it never waits for a later round. */
public final class IndexReader {
  /** The entries of a type that carries the annotation, on itself or on a member. */
  private record Rule(
      Class<? extends Annotation> annotation, Function<TypeElement, List<Entry>> entries) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(Reflect.class, IndexReader::reflected),
          withCompanion(Component.class),
          withCompanion(Message.class),
          rule(ReflectFunction.class, "FUNCTIONS", FunctionsModel::functionsCompanion),
          rule(ReflectInterface.class, "INTERFACE", FunctionsModel::interfaceCompanion),
          rule(Resource.class, "RESOURCE", type -> null),
          withCompanion(Event.class),
          rule(QueryData.class, "QUERY_DATA", QueryModel::companion),
          withCompanion(Relationship.class),
          rule(
              RelationshipTarget.class,
              "RELATIONSHIP",
              type -> Names.companion(type, "Relationship")),
          withCompanion(Bundle.class));

  private final Environment env;

  /** Makes a reader for one round. */
  public IndexReader(Environment env) {
    this.env = env;
  }

  /** The annotations that put a type in the index. */
  public static List<Class<? extends Annotation>> annotations() {
    return RULES.stream().<Class<? extends Annotation>>map(Rule::annotation).toList();
  }

  /** The index of those named types that still exist and are annotated, or null if none is. */
  public @Nullable IndexModel read(
      Collection<String> typeNames, @Nullable String chosenName, int earlierIndexes) {
    List<TypeElement> types = new ArrayList<>();
    List<Entry> entries = new ArrayList<>();
    for (String name : typeNames) {
      TypeElement type = Lookup.compiledType(env.elements(), name);
      if (type != null && entries.addAll(entriesOf(type))) {
        types.add(type);
      }
    }
    if (types.isEmpty()) {
      return null;
    }
    ClassName name = chosenName == null ? defaultName(types) : ClassName.bestGuess(chosenName);
    String part = earlierIndexes == 0 ? "" : Integer.toString(earlierIndexes + 1);
    return new IndexModel(name.peerClass(name.simpleName() + part), types, entries);
  }

  /** The facet and the companion are both named after the annotation. */
  private static Rule withCompanion(Class<? extends Annotation> annotation) {
    String kind = annotation.getSimpleName();
    String facet = kind.toUpperCase(Locale.ROOT);
    return rule(annotation, facet, type -> Names.companion(type, kind));
  }

  private static Rule rule(
      Class<? extends Annotation> annotation,
      String facet,
      Function<TypeElement, @Nullable ClassName> companion) {
    return new Rule(
        annotation, type -> List.of(new Entry(facet, ClassName.get(type), companion.apply(type))));
  }

  /** A mirror is listed under the class that it describes. */
  private static List<Entry> reflected(TypeElement type) {
    ClassName described = ClassName.get(MirrorTypes.describedBy(type));
    return List.of(new Entry("REFLECT", described, Names.companion(type, "Reflect")));
  }

  private static List<Entry> entriesOf(TypeElement type) {
    return RULES.stream()
        .filter(rule -> carries(type, rule.annotation()))
        .flatMap(rule -> rule.entries().apply(type).stream())
        .toList();
  }

  private static boolean carries(TypeElement type, Class<? extends Annotation> annotation) {
    return Mirrors.has(type, annotation)
        || type.getEnclosedElements().stream()
            .anyMatch(
                member -> !(member instanceof TypeElement) && Mirrors.has(member, annotation));
  }

  /**
   * The default package sorts first, and must: no other can name its types. A named module owns its
   * packages and needs a steady name for {@code provides}. On the class path packages are shared,
   * between main and test code for one, so the index is named after a type.
   */
  private ClassName defaultName(List<TypeElement> types) {
    TypeElement first = types.stream().min(Comparator.comparing(Mirrors::packageOf)).orElseThrow();
    ModuleElement module = env.elements().getModuleOf(first);
    return module == null || module.isUnnamed()
        ? Names.companion(first, "CoveyIndex")
        : ClassName.get(Mirrors.packageOf(first), "CoveyIndex");
  }

  /** The classes that the index names for {@code type} because of these annotations. */
  public static List<ClassName> companionsOf(
      TypeElement type, List<Class<? extends Annotation>> annotations) {
    return RULES.stream()
        .filter(rule -> annotations.contains(rule.annotation()) && carries(type, rule.annotation()))
        .flatMap(rule -> rule.entries().apply(type).stream())
        .flatMap(entry -> Stream.ofNullable(entry.companion()))
        .toList();
  }
}
