package dev.covey.reflect.internal;

import dev.covey.reflect.internal.ContainerForm.Manner;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedSet;
import java.util.Spliterator;
import java.util.Stack;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Tells the form of each of the JDK's collections. Many of their classes have no public name. */
@SuppressWarnings({"unchecked", "JdkObsolete"}) // A copy has whichever class the original has.
final class JdkCollections {
  private JdkCollections() {}

  static ContainerForm formOf(Collection<?> value) {
    Class<?> type = value.getClass();
    Comparator<Object> order = comparatorOf(value);
    return switch (type.getName()) {
      case "java.util.ArrayList" -> form(type, Manner.SEQUENCE, ArrayList::new);
      case "java.util.LinkedList" -> form(type, Manner.SEQUENCE, LinkedList::new);
      case "java.util.ArrayDeque" -> form(type, Manner.SEQUENCE, ArrayDeque::new);
      case "java.util.Vector" -> form(type, Manner.SEQUENCE, Vector::new);
      case "java.util.Stack" -> form(type, Manner.SEQUENCE, Stack::new);
      case "java.util.LinkedHashSet" -> form(type, Manner.DISTINCT, LinkedHashSet::new);
      case "java.util.HashSet" -> hashed(type, bucketsOf(value));
      case "java.util.RegularEnumSet", "java.util.JumboEnumSet" -> {
        EnumSet<?> none = ((EnumSet<?>) value).clone();
        none.clear();
        yield form(type, Manner.SORTED, none::clone);
      }
      case "java.util.PriorityQueue" ->
          ordered(type, Manner.HEAP, order, () -> new PriorityQueue<>(order));
      case "java.util.concurrent.PriorityBlockingQueue" ->
          ordered(type, Manner.HEAP, order, () -> new PriorityBlockingQueue<>(11, order));
      case "java.util.concurrent.ConcurrentSkipListSet" ->
          ordered(type, Manner.SORTED, order, () -> new ConcurrentSkipListSet<>(order));
      case "java.util.concurrent.CopyOnWriteArrayList" ->
          form(type, Manner.CONCURRENT, CopyOnWriteArrayList::new);
      case "java.util.concurrent.CopyOnWriteArraySet" ->
          form(type, Manner.CONCURRENT, CopyOnWriteArraySet::new);
      case "java.util.concurrent.ConcurrentLinkedQueue" ->
          form(type, Manner.CONCURRENT, ConcurrentLinkedQueue::new);
      case "java.util.concurrent.ConcurrentLinkedDeque" ->
          form(type, Manner.CONCURRENT, ConcurrentLinkedDeque::new);
      case "java.util.concurrent.ConcurrentHashMap$KeySetView" -> {
        int buckets = bucketsOf(value);
        yield form(type, Manner.CONCURRENT, () -> ConcurrentHashMap.newKeySet(buckets / 2));
      }
      case "java.util.concurrent.ArrayBlockingQueue" -> blocking(value, ArrayBlockingQueue::new);
      case "java.util.concurrent.LinkedBlockingQueue" -> blocking(value, LinkedBlockingQueue::new);
      case "java.util.concurrent.LinkedBlockingDeque" -> blocking(value, LinkedBlockingDeque::new);
      default -> nearest(value, order);
    };
  }

  /** A hash table's spliterator halves its buckets at each split, which gives their number away. */
  static int bucketsOf(Collection<?> keys) {
    int buckets = 1;
    for (Spliterator<?> rest = keys.spliterator(); rest.trySplit() != null; ) {
      buckets *= 2;
    }
    return buckets == 1 && keys.isEmpty() ? 16 : buckets;
  }

  static ContainerForm form(Class<?> type, Manner manner, Supplier<Object> empty) {
    return ordered(type, manner, null, empty);
  }

  static ContainerForm ordered(
      Class<?> type, Manner manner, @Nullable Comparator<Object> order, Supplier<Object> empty) {
    return new ContainerForm(type, manner, order, empty, UnaryOperator.identity());
  }

  /** The JDK's views and wrappers, and Covey's own lists, add nothing to their contents. */
  static boolean isKnown(Class<?> type) {
    String name = type.getName();
    return name.startsWith("java.util.")
        || isLibraryConstant(type)
        || (name.startsWith("dev.covey.") && name.contains(".internal."));
  }

  /** Guava's immutable collections and Kotlin's empty ones, and others that are named so. */
  private static boolean isLibraryConstant(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      String name = each.getName();
      if (name.startsWith("Immutable", name.lastIndexOf('.') + 1)
          || name.startsWith("kotlin.collections.Empty")) {
        return true;
      }
    }
    return false;
  }

  static boolean isImmutable(Class<?> type) {
    return type.getName().startsWith("java.util.ImmutableCollections$");
  }

  /** Puts a filled container into the kind of wrapper that {@code type} is, if it is one. */
  static UnaryOperator<Object> wrapperOf(Class<?> type) {
    String name = type.getName();
    if (name.equals("java.util.Arrays$ArrayList")) {
      return filled -> Arrays.asList(((Collection<?>) filled).toArray());
    } else if (isImmutable(type)) {
      return JdkCollections::immutable;
    } else if (name.startsWith("java.util.Collections$Synchronized")) {
      return JdkCollections::synchronize;
    }
    return name.startsWith("java.util.Collections$Unmodifiable")
            || name.startsWith("java.util.Collections$Empty")
            || name.startsWith("java.util.Collections$Singleton")
            || name.startsWith("java.util.Collections$Copies")
            || isLibraryConstant(type)
        ? JdkCollections::readOnly
        : UnaryOperator.identity();
  }

  static Object readOnly(Object filled) {
    return switch (filled) {
      case NavigableMap<?, ?> map -> Collections.unmodifiableNavigableMap(map);
      case Map<?, ?> map -> Collections.unmodifiableMap(map);
      case NavigableSet<?> set -> Collections.unmodifiableNavigableSet(set);
      case Set<?> set -> Collections.unmodifiableSet(set);
      default -> Collections.unmodifiableList((List<?>) filled);
    };
  }

  private static Object synchronize(Object filled) {
    return switch (filled) {
      case NavigableMap<?, ?> map -> Collections.synchronizedNavigableMap(map);
      case Map<?, ?> map -> Collections.synchronizedMap(map);
      case NavigableSet<?> set -> Collections.synchronizedNavigableSet(set);
      case Set<?> set -> Collections.synchronizedSet(set);
      default -> Collections.synchronizedList((List<?>) filled);
    };
  }

  private static Object immutable(Object filled) {
    if (ContainerForm.keysOf(filled).contains(null)
        || (filled instanceof Map<?, ?> map && map.containsValue(null))) {
      return readOnly(filled);
    }
    return switch (filled) {
      case Map<?, ?> map -> Map.copyOf(map);
      case Set<?> set -> Set.copyOf(set);
      default -> List.copyOf((List<?>) filled);
    };
  }

  private static ContainerForm hashed(Class<?> type, int buckets) {
    return new ContainerForm(
        type,
        Manner.DISTINCT,
        null,
        LinkedHashSet::new,
        filled -> {
          Set<Object> set = new HashSet<>(buckets);
          set.addAll((Collection<?>) filled);
          return set;
        });
  }

  private static ContainerForm blocking(Collection<?> value, IntFunction<Object> make) {
    int capacity = value.size() + ((BlockingQueue<?>) value).remainingCapacity();
    Manner manner = capacity == Integer.MAX_VALUE ? Manner.CONCURRENT : Manner.BOUNDED;
    return form(value.getClass(), manner, () -> make.apply(capacity));
  }

  private static ContainerForm nearest(Collection<?> value, @Nullable Comparator<Object> order) {
    Class<?> type = value.getClass();
    Manner manner = Manner.SEQUENCE;
    Supplier<Object> empty = ArrayList::new;
    if (value instanceof SortedSet<?>) {
      manner = Manner.SORTED;
      empty = () -> new TreeSet<>(order);
    } else if (value instanceof Set<?>) {
      manner = Manner.DISTINCT;
      empty = LinkedHashSet::new;
    } else if (value instanceof Queue<?>) {
      // Which end a queue gives from is up to its class.
      manner = Manner.FOREIGN;
      empty = value instanceof ArrayDeque<?> ? ArrayDeque::new : LinkedList::new;
    }
    return new ContainerForm(
        type, isKnown(type) ? manner : Manner.FOREIGN, order, empty, wrapperOf(type));
  }

  private static @Nullable Comparator<Object> comparatorOf(Collection<?> value) {
    Comparator<?> order =
        switch (value) {
          case SortedSet<?> set -> set.comparator();
          case PriorityQueue<?> queue -> queue.comparator();
          case PriorityBlockingQueue<?> queue -> queue.comparator();
          default -> null;
        };
    return unlessNatural(order);
  }

  static @Nullable Comparator<Object> unlessNatural(@Nullable Comparator<?> order) {
    return Comparator.naturalOrder().equals(order) ? null : (Comparator<Object>) order;
  }
}
