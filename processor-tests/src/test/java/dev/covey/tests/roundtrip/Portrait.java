package dev.covey.tests.roundtrip;

import dev.covey.ecs.Entity;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The oracle: all that a program could notice of a value, as text. It asks Covey nothing. */
final class Portrait {
  /** How much of a collection counts. */
  enum Detail {
    /** Its class, its comparator and its order. */
    CLASS,
    /** Whether it is a sequence, a set, sorted or a heap, its comparator and its order. */
    BEHAVIOUR,
    /** What it holds, in any order. */
    CONTENTS
  }

  private final Detail detail;
  private final List<Entity> entities;
  private final Set<Object> mutableParts = Collections.newSetFromMap(new IdentityHashMap<>());
  private final String text;

  /** An entity is shown as its place in {@code entities}, since a load gives it a new id. */
  Portrait(@Nullable Object value, Detail detail, List<Entity> entities) {
    this.detail = detail;
    this.entities = entities;
    text = show(value);
  }

  String text() {
    return text;
  }

  /** A part through which a change to one value would show in the other. */
  Optional<String> sharedWith(Portrait other) {
    return mutableParts.stream()
        .filter(other.mutableParts::contains)
        .map(part -> part.getClass().getSimpleName())
        .sorted()
        .findFirst();
  }

  private String show(@Nullable Object value) {
    return switch (value) {
      case null -> "null";
      case Entity entity -> "entity" + entities.indexOf(entity);
      case String string -> quoted(string);
      case Character character -> "char" + quoted(character.toString());
      case Enum<?> constant -> constant.name();
      case Optional<?> optional -> "Optional(" + show(optional.orElse(null)) + ")";
      case Collection<?> items -> container(items, items.stream().map(this::show));
      case Map<?, ?> map ->
          container(
              map, map.entrySet().stream().map(e -> show(e.getKey()) + ": " + show(e.getValue())));
      default -> {
        Class<?> type = value.getClass();
        if (type.isArray()) {
          yield array(value);
        }
        yield type.getSimpleName()
            + (type.getPackageName().equals("game") ? fields(value) : "(" + value + ")");
      }
    };
  }

  private String array(Object array) {
    if (Array.getLength(array) > 0) {
      mutableParts.add(array);
    }
    return array.getClass().getSimpleName()
        + IntStream.range(0, Array.getLength(array))
            .mapToObj(i -> show(Array.get(array, i)))
            .toList();
  }

  private String fields(Object owner) {
    if (!owner.getClass().isRecord()) {
      mutableParts.add(owner);
    }
    List<String> fields = new ArrayList<>();
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        try {
          field.setAccessible(true);
          fields.add(field.getName() + "=" + show(field.get(owner)));
        } catch (IllegalAccessException e) {
          throw new LinkageError(field.getName(), e);
        }
      }
    }
    return "{" + String.join(", ", fields) + "}";
  }

  private String container(Object container, Stream<String> items) {
    String name = container.getClass().getName().replaceAll("java.util.|concurrent.", "");
    // List.of, the unmodifiable wrappers and their kin are many classes that behave alike.
    boolean immutable = name.startsWith("ImmutableCollections");
    if (!immutable) {
      mutableParts.add(container);
    }
    return switch (detail) {
      case CLASS ->
          (immutable || name.contains("Unmodifiable") ? "read-only" : name)
              + " "
              + behaviour(container)
              + items.toList();
      case BEHAVIOUR -> behaviour(container) + items.toList();
      case CONTENTS -> items.sorted().toList().toString();
    };
  }

  private static String behaviour(Object container) {
    return switch (container) {
      case SortedSet<?> set -> "sorted" + by(set.comparator());
      case SortedMap<?, ?> map -> "sorted" + by(map.comparator());
      case PriorityQueue<?> queue -> "heap" + by(queue.comparator());
      case Set<?> _ -> "set";
      case Map<?, ?> _ -> "map";
      default -> "sequence";
    };
  }

  private static String by(@Nullable Object comparator) {
    return comparator == null ? "" : " by " + comparator.getClass().getSimpleName();
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(c -> c >= ' ' && c <= '~' ? Character.toString(c) : "\\u%04x".formatted(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
