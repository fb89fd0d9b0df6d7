package dev.covey.reflect.internal;

import dev.covey.reflect.spi.Facet;
import dev.covey.reflect.spi.TypeIndex;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The indexes that one class loader sees. Companions load on first use, so start-up stays short.
 */
public final class GeneratedTypes {
  private record Entry(TypeIndex index, int number) {
    @Nullable Object load() {
      return index.load(number);
    }
  }

  private static final List<String> OWN_INDEXES =
      List.of(
          "dev.covey.internal.CoveyIndex",
          "dev.covey.game.internal.CoveyIndex",
          "dev.covey.remote.internal.CoveyIndex");
  private static final String MERGE_ADVICE =
      "When jars are merged, one META-INF/services/"
          + TypeIndex.class.getName()
          + " overwrites the others. Merge those files: in Maven Shade with"
          + " ServicesResourceTransformer, in Gradle Shadow with mergeServiceFiles() and"
          + " duplicatesStrategy = DuplicatesStrategy.INCLUDE.";

  // Soft, because the indexes refer to their loader and would keep it from being unloaded.
  private static final Map<ClassLoader, SoftReference<GeneratedTypes>> BY_LOADER =
      new WeakHashMap<>();

  private final Map<Facet, Map<String, Entry>> entries = new EnumMap<>(Facet.class);

  private GeneratedTypes(ClassLoader loader) {
    List<String> indexes = new ArrayList<>();
    for (TypeIndex index : ServiceLoader.load(TypeIndex.class, loader)) {
      indexes.add(index.getClass().getName());
      index.list((facet, name, number) ->
          entries
              .computeIfAbsent(facet, _ -> new LinkedHashMap<>())
              .putIfAbsent(name, new Entry(index, number)));
    }
    if (!indexes.isEmpty() && lacksOwnIndex(indexes, loader)) {
      throw new IllegalStateException(
          "Covey's own types are missing: the service file lists only "
              + indexes
              + ". "
              + MERGE_ADVICE);
    }
  }

  /** A program may leave jars out, so an index is missed only where its class is there. */
  private static boolean lacksOwnIndex(List<String> listed, ClassLoader loader) {
    for (String index : OWN_INDEXES) {
      if (!listed.contains(index)
          && loader.getResource(index.replace('.', '/') + ".class") != null) {
        return true;
      }
    }
    return false;
  }

  /** The types that {@code loader} sees; null stands for the runtime's own loader. */
  public static synchronized GeneratedTypes visibleTo(@Nullable ClassLoader loader) {
    ClassLoader key = loader != null ? loader : GeneratedTypes.class.getClassLoader();
    SoftReference<GeneratedTypes> cached = BY_LOADER.get(key);
    GeneratedTypes types = cached == null ? null : cached.get();
    if (types == null) {
      types = new GeneratedTypes(key);
      BY_LOADER.put(key, new SoftReference<>(types));
    }
    return types;
  }

  /** Whether {@code type} was annotated with the facet. */
  public static boolean has(Facet facet, Class<?> type) {
    return visibleTo(type.getClassLoader()).entriesOf(facet).containsKey(type.getName());
  }

  /** The companion of {@code type} for the facet, or null if there is none. */
  public static @Nullable Object companion(Facet facet, Class<?> type) {
    return visibleTo(type.getClassLoader()).companion(facet, type.getName());
  }

  /** The companion of the class with this binary name, or null if there is none. */
  public @Nullable Object companion(Facet facet, String className) {
    Entry entry = entriesOf(facet).get(className);
    return entry == null ? null : entry.load();
  }

  /** Loads every companion of the facet, except those of Covey's internal reflected types. */
  public List<Object> companions(Facet facet) {
    List<Object> companions = new ArrayList<>();
    for (Map.Entry<String, Entry> entry : entriesOf(facet).entrySet()) {
      boolean hidden = facet == Facet.REFLECT && isCoveysInternal(entry.getKey());
      Object companion = hidden ? null : entry.getValue().load();
      if (companion != null) {
        companions.add(companion);
      }
    }
    return companions;
  }

  /** What to do about a {@code type} that should have had {@code annotation} and is not indexed. */
  public static String adviceFor(Class<?> type, String annotation) {
    String annotate = "Annotate it with @" + annotation + ".";
    if (type.getClassLoader() == null) {
      return "Wrap it in a type of your own. " + annotate;
    }
    if (type.getCanonicalName() == null) {
      return "It is anonymous, or is declared inside a method or an anonymous class, where the"
          + " processor sees no annotation. Declare it at the top level or as a member of a named"
          + " class, with @"
          + annotation
          + ".";
    }
    if (hasCompanionFile(type, annotation) && !hasIndexedNamesake(type)) {
      return "Its code was generated, but no index lists it. "
          + (type.getModule().isNamed()
              ? "Recompile "
                  + type.getModule()
                  + " in full: the compiler prints the provides directive that it needs."
              : MERGE_ADVICE);
    }
    return annotate
        + " If it has that already, the processor did not run: in Maven add"
        + " dev.covey:covey-processor to the compiler plugin's <annotationProcessorPaths>, in Gradle"
        + " to the annotationProcessor configuration. In a merged jar, merge the files in"
        + " META-INF/services too (ServicesResourceTransformer; mergeServiceFiles and"
        + " duplicatesStrategy).";
  }

  private static boolean isCoveysInternal(String className) {
    return className.startsWith("dev.covey.") && className.contains(".internal.");
  }

  private Map<String, Entry> entriesOf(Facet facet) {
    return entries.getOrDefault(facet, Map.of());
  }

  /** The companion that is named for {@code A.C} may be that of {@code A_C}. */
  private static boolean hasIndexedNamesake(Class<?> type) {
    String name = type.getName();
    return visibleTo(type.getClassLoader()).entries.values().stream()
        .flatMap(each -> each.keySet().stream())
        .anyMatch(
            other -> !other.equals(name) && other.replace('$', '_').equals(name.replace('$', '_')));
  }

  private static boolean hasCompanionFile(Class<?> type, String annotation) {
    String name = type.getName();
    String companion =
        name.substring(name.lastIndexOf('.') + 1).replace('$', '_') + "_" + annotation;
    return type.getResource(companion + ".class") != null;
  }
}
