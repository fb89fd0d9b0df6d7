package dev.covey.tests.roundtrip;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JDK's containers: for each type that a field may declare, the classes that it may hold. */
final class Containers {
  static final String SEQUENCES =
      "List|List|List|ArrayList|LinkedList|Collection|Queue|Deque|ArrayDeque";
  static final String SETS = "Set|Set|HashSet|LinkedHashSet";
  static final String SORTED = "SortedSet|NavigableSet|TreeSet";
  static final String MAPS = "Map|Map|HashMap|LinkedHashMap|ConcurrentMap";
  static final String SORTED_MAPS = "SortedMap|NavigableMap|TreeMap";

  private static final List<Comparator<Object>> COMPARATORS =
      List.of(Collections.reverseOrder(), Comparator.comparing(String::valueOf));

  private Containers() {}

  static Shape collection(String declared, Shape element) {
    return new Shape(
        declared + "<" + element.boxed() + ">",
        draw -> {
          String made = classFor(declared, element, draw);
          boolean takesNull = made.matches("ArrayList|LinkedList|asList|.*HashSet|unmodifiable.*");
          List<Object> items = new ArrayList<>();
          for (int i = draw.size(); i > 0; i--) {
            Object item = takesNull ? part(element, draw) : element.make(draw);
            if (item != null || takesNull) {
              items.add(item);
            }
          }
          return switch (made) {
            case "ArrayList" -> items;
            case "LinkedList" -> linked(items);
            case "asList" -> Arrays.asList(items.toArray());
            case "List.of" -> List.copyOf(items);
            case "unmodifiableList" -> Collections.unmodifiableList(items);
            case "CopyOnWriteArrayList" -> new CopyOnWriteArrayList<>(items);
            case "ArrayDeque" -> new ArrayDeque<>(items);
            case "HashSet" -> filled(new HashSet<>(capacity(draw)), items);
            case "LinkedHashSet" -> new LinkedHashSet<>(items);
            case "Set.of" -> Set.copyOf(items);
            case "unmodifiableSet" -> Collections.unmodifiableSet(new LinkedHashSet<>(items));
            case "TreeSet" -> filled(new TreeSet<>(comparator(draw)), items);
            case "PriorityQueue" -> filled(new PriorityQueue<>(comparator(draw)), items);
            default -> throw new IllegalArgumentException(made);
          };
        });
  }

  /** As a final field's initializer makes it: a hash table has the size that it starts with. */
  static Shape ownedCollection(String declared, Shape element) {
    Shape any = collection(declared, element);
    return new Shape(
        any.source(),
        draw ->
            switch (any.make(draw)) {
              case HashSet<?> set -> filled(new HashSet<>(), new ArrayList<>(set));
              case TreeSet<?> set -> filled(new TreeSet<>(), new ArrayList<>(set));
              case Object other -> other;
            });
  }

  static Shape map(String declared, Shape key, Shape value) {
    return new Shape(
        declared + "<" + key.boxed() + ", " + value.boxed() + ">",
        draw -> {
          String made = classFor(declared, key, draw);
          Map<Object, Object> map =
              switch (made) {
                case "HashMap" -> new HashMap<>(capacity(draw));
                case "TreeMap" -> new TreeMap<>(comparator(draw));
                case "ConcurrentHashMap" -> new ConcurrentHashMap<>();
                default -> new LinkedHashMap<>();
              };
          boolean takesNull = !made.matches("Map.of|ConcurrentHashMap");
          for (int i = draw.size(); i > 0; i--) {
            Object held = takesNull ? part(value, draw) : value.make(draw);
            if (held != null || takesNull) {
              map.put(key.make(draw), held);
            }
          }
          if (map instanceof ConcurrentHashMap && map.size() > 1) {
            draw.note(Quirk.UNSAVED_ORDER);
          }
          if (key.source().startsWith("Key")) {
            draw.note(Quirk.COMPOUND_KEY);
          }
          return switch (made) {
            case "Map.of" -> Map.copyOf(map);
            case "unmodifiableMap" -> Collections.unmodifiableMap(map);
            default -> map;
          };
        });
  }

  /** An EnumSet of a declared enum, or an EnumMap if there is a {@code value}. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // The enum does not exist until the test runs.
  static Shape byEnum(Shape key, @Nullable Shape value) {
    Shape plain = value == null ? collection("HashSet", key) : map("HashMap", key, value);
    return new Shape(
        plain.source().replaceFirst("Hash", "Enum"),
        draw -> {
          Class type = draw.declared(key.source());
          Set<Object> set = EnumSet.noneOf(type);
          Map<Object, Object> map = new EnumMap(type);
          for (int i = draw.size(); i > 0; i--) {
            if (value == null) {
              set.add(key.make(draw));
            } else {
              map.put(key.make(draw), part(value, draw));
            }
          }
          return value == null ? set : map;
        });
  }

  static Shape array(Shape element, int length, Function<Draw, Class<?>> elementClass) {
    return new Shape(
        element.source() + "[]",
        draw -> {
          Object array =
              Array.newInstance(
                  elementClass.apply(draw),
                  draw.dares(Quirk.RESIZED_ARRAY) ? (length + 2) % 3 : length);
          for (int i = 0; i < Array.getLength(array); i++) {
            Array.set(array, i, part(element, draw));
          }
          return array;
        });
  }

  static Shape optional(Shape content) {
    return new Shape(
        "Optional<" + content.boxed() + ">", draw -> Optional.ofNullable(present(content, draw)));
  }

  static Shape nullable(Shape content) {
    String type = content.boxed();
    return type.endsWith("]") || content.canBeAbsent()
        ? content
        : new Shape("@Nullable " + type, draw -> present(content, draw));
  }

  /** A value for a place that takes null in Java, whatever its declaration says. */
  static @Nullable Object part(Shape shape, Draw draw) {
    // Data has one spelling for an Optional that is null and one that is empty.
    boolean takesNull = !shape.isPrimitive() && !shape.canBeAbsent();
    return takesNull && draw.dares(Quirk.UNDECLARED_NULL) ? null : shape.make(draw);
  }

  private static @Nullable Object present(Shape content, Draw draw) {
    Object value = draw.dice.oneIn(3) ? null : content.make(draw);
    if (content.canBeAbsent() && String.valueOf(value).matches("Optional\\w*\\.empty")) {
      draw.note(Quirk.NESTED_ABSENCE);
    }
    return value;
  }

  private static String classFor(String declared, Shape key, Draw draw) {
    if (declared.matches("Set|Map") && draw.dares(Quirk.UNSAVED_ORDER)) {
      return declared + ".of";
    }
    String unusual =
        switch (declared) {
          case "List" -> "CopyOnWriteArrayList";
          case "Collection" -> key.sortable() ? "TreeSet|PriorityQueue|LinkedHashSet" : "";
          case "Queue" -> key.sortable() ? "PriorityQueue" : "";
          case "Set" -> key.sortable() ? "TreeSet" : "";
          case "Map" -> key.sortable() ? "TreeMap|ConcurrentHashMap" : "";
          default -> "";
        };
    if (!unusual.isEmpty() && draw.dares(Quirk.UNDECLARED_BEHAVIOUR)) {
      draw.awkwardTypes.add(declared + "<" + key.boxed());
      return draw.dice.pick(unusual);
    }
    return draw.dice.pick(
        switch (declared) {
          case "List" -> "ArrayList|ArrayList|LinkedList|asList|List.of|unmodifiableList";
          case "Collection" -> "ArrayList|List.of|ArrayDeque";
          case "Queue", "Deque" -> "ArrayDeque|LinkedList";
          case "Set" -> "HashSet|HashSet|LinkedHashSet|unmodifiableSet";
          case "Map" -> "HashMap|HashMap|LinkedHashMap|unmodifiableMap";
          case "ConcurrentMap" -> "ConcurrentHashMap";
          case "SortedSet", "NavigableSet" -> "TreeSet";
          case "SortedMap", "NavigableMap" -> "TreeMap";
          default -> declared;
        });
  }

  /** The size of a hash table decides its order. */
  private static int capacity(Draw draw) {
    return draw.dice.pick(List.of(16, 16, 2, 256));
  }

  private static @Nullable Comparator<Object> comparator(Draw draw) {
    return draw.dares(Quirk.COMPARATOR) ? draw.dice.pick(COMPARATORS) : null;
  }

  @SuppressWarnings("JdkObsolete") // Users have them.
  private static List<Object> linked(List<Object> items) {
    return new LinkedList<>(items);
  }

  private static Collection<Object> filled(Collection<Object> empty, List<Object> items) {
    items.forEach(empty::add);
    return empty;
  }
}
