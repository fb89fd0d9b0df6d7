package dev.covey.reflect;

import dev.covey.reflect.internal.NearestName;
import dev.covey.reflect.spi.TypeSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The loaded types of a registry under each of their names. Reads take no lock. */
final class TypeTable {
  private static final Pattern QUALIFIER = Pattern.compile("(?<![^<, ])[^<>, ]*[.:]");

  private final Set<ReflectType<?>> types = ConcurrentHashMap.newKeySet();
  private final Map<TypeKey<?>, ReflectType<?>> byKey = new ConcurrentHashMap<>();
  private final Map<String, List<ReflectType<?>>> byPath = new ConcurrentHashMap<>();
  private final Map<String, List<ReflectType<?>>> byShortPath = new ConcurrentHashMap<>();

  /** Adds a type with all that it is made of. A path that two types claim then finds neither. */
  void add(ReflectType<?> type) {
    insert(newTypesOf(type));
  }

  /** Returns whether any type was new. */
  boolean addUnlessClashing(ReflectType<?> root) {
    Set<ReflectType<?>> added = newTypesOf(root);
    Map<String, ReflectType<?>> claimed = new HashMap<>();
    synchronized (this) {
      for (ReflectType<?> type : added) {
        for (String path : pathsOf(type)) {
          ReflectType<?> first = claimed.computeIfAbsent(path, _ -> type);
          List<ReflectType<?>> owners = byPath.getOrDefault(path, List.of(first));
          if (!owners.contains(type)) {
            throw new ReflectException(clash(path, List.of(owners.get(0), type)));
          }
        }
      }
      insert(added);
    }
    return !added.isEmpty();
  }

  @Nullable ReflectType<?> byKey(TypeKey<?> key) {
    return byKey.get(key);
  }

  @Nullable ReflectType<?> byPath(String path) {
    return only(byPath.get(path));
  }

  @Nullable ReflectType<?> byShortPath(String shortPath) {
    return only(byShortPath.get(shortPath));
  }

  List<ReflectType<?>> sorted() {
    return types.stream().sorted(Comparator.comparing(ReflectType::typePath)).toList();
  }

  String whyAbsent(String path) {
    List<ReflectType<?>> owners = byPath.get(path);
    if (owners != null) {
      return clash(path, owners);
    }
    if (path.length() > TypeSource.MAX_PATH_LENGTH) {
      return "No type has a path longer than " + TypeSource.MAX_PATH_LENGTH + " characters.";
    }
    List<ReflectType<?>> similar = similarTo(path);
    return "No registered type has the path "
        + path
        + (similar.isEmpty()
            ? ". Annotate the type with @Reflect, or list its old path in @Reflect(aliases)."
            : similar.stream()
                .map(ReflectType::typePath)
                .sorted()
                .collect(Collectors.joining(" or ", ". Did you mean ", "?")));
  }

  /** The types with the same short path, else a near full path, else a near short path. */
  private List<ReflectType<?>> similarTo(String path) {
    String shortPath = QUALIFIER.matcher(path).replaceAll("");
    String nearPath =
        byShortPath.containsKey(shortPath) ? null : NearestName.find(path, byPath.keySet());
    if (nearPath != null) {
      return byPath.getOrDefault(nearPath, List.of());
    }
    String nearShortPath = NearestName.find(shortPath, byShortPath.keySet());
    return nearShortPath == null ? List.of() : byShortPath.getOrDefault(nearShortPath, List.of());
  }

  private Set<ReflectType<?>> newTypesOf(ReflectType<?> root) {
    Set<ReflectType<?>> found = new LinkedHashSet<>();
    Deque<ReflectType<?>> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      ReflectType<?> type = pending.pop();
      if (!types.contains(type) && found.add(type)) {
        type.dependencies().forEach(pending::push);
      }
    }
    return found;
  }

  private synchronized void insert(Set<ReflectType<?>> added) {
    for (ReflectType<?> type : added) {
      if (!types.add(type)) {
        continue;
      }
      // A key cannot say "nullable", so it belongs to the type that has no such part.
      if (type.typePath().indexOf('?') < 0) {
        byKey.putIfAbsent(type.key(), type);
      }
      for (String path : pathsOf(type)) {
        byPath.merge(path, List.of(type), TypeTable::union);
      }
      byShortPath.merge(type.shortPath(), List.of(type), TypeTable::union);
    }
  }

  private static List<String> pathsOf(ReflectType<?> type) {
    List<String> paths = new ArrayList<>(type.aliases());
    paths.add(type.typePath());
    return paths;
  }

  private static List<ReflectType<?>> union(List<ReflectType<?>> a, List<ReflectType<?>> b) {
    return Stream.concat(a.stream(), b.stream()).distinct().toList();
  }

  private static @Nullable ReflectType<?> only(@Nullable List<ReflectType<?>> owners) {
    return owners != null && owners.size() == 1 ? owners.get(0) : null;
  }

  private static String clash(String path, List<ReflectType<?>> owners) {
    return "The path "
        + path
        + " is claimed by each of "
        + owners.stream().map(ReflectType::key).toList()
        + ". Change the path or the aliases in @Reflect on one of them.";
  }
}
