package dev.covey.reflect.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * All of a collection or a map but its contents: what it takes to make another that behaves alike.
 *
 * @param empty makes a modifiable container of this manner, to be filled
 * @param finisher turns that into the original's class
 */
@SuppressWarnings("unchecked") // Callers know whether they hold a collection or a map.
public record ContainerForm(
    Class<?> javaClass,
    Manner manner,
    @Nullable Comparator<Object> comparator,
    Supplier<Object> empty,
    UnaryOperator<Object> finisher) {

  /** How a container treats what is put into it. */
  public enum Manner {
    SEQUENCE,
    /** A set or a map, hashed or in the order given. */
    DISTINCT,
    CONCURRENT,
    SORTED,
    HEAP,
    BOUNDED,
    ACCESS_ORDER,
    IDENTITY,
    /** A class that Covey cannot make. */
    FOREIGN
  }

  /** The form of a collection or a map. */
  public static ContainerForm of(Object container) {
    return container instanceof Map<?, ?> map
        ? JdkMaps.formOf(map)
        : JdkCollections.formOf((Collection<?>) container);
  }

  /** Whether {@code value} is a container of a class that Covey cannot make. */
  public static boolean isForeign(Object value) {
    // Spares the look at a linked map's order, which copies it.
    return (value instanceof Collection<?> || value instanceof Map<?, ?>)
        && value.getClass() != LinkedHashMap.class
        && of(value).manner() == Manner.FOREIGN;
  }

  /** Whether both treat what is put into them alike, as far as one can tell. */
  public boolean behavesAs(ContainerForm other) {
    return manner == other.manner && Objects.equals(comparator, other.comparator);
  }

  /** Whether the JDK shuffles the container's order anew in each run. */
  public static boolean hasNoOrder(Object container) {
    return !(container instanceof List<?>) && JdkCollections.isImmutable(container.getClass());
  }

  /** Whether the contents and their order are all that there is to it. */
  public boolean isPlain() {
    return manner == Manner.SEQUENCE || manner == Manner.DISTINCT;
  }

  public <E extends @Nullable Object> Collection<E> newCollection() {
    return (Collection<E>) empty.get();
  }

  public <K, V> Map<K, V> newMap() {
    return (Map<K, V>) empty.get();
  }

  /** Gives a filled container the original's class, whatever that does to the order. */
  public Object finish(Object filled) {
    return finisher.apply(filled);
  }

  /** As {@link #finish}, but the order comes first: copied keys may hash differently. */
  public Object finishInOrder(Object filled) {
    Object finished = finish(filled);
    if (manner != Manner.DISTINCT || inSameOrder(filled, finished)) {
      return finished;
    }
    return JdkCollections.isImmutable(javaClass) ? JdkCollections.readOnly(filled) : filled;
  }

  /** The elements of a collection, or the keys of a map. */
  public static Collection<?> keysOf(Object container) {
    return container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
  }

  @SuppressWarnings("ReferenceEquality") // Both hold the very same objects.
  private static boolean inSameOrder(Object one, Object other) {
    Iterator<?> others = keysOf(other).iterator();
    for (Object key : keysOf(one)) {
      if (!others.hasNext() || others.next() != key) {
        return false;
      }
    }
    return true;
  }
}
