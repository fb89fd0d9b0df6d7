package dev.covey.serial.internal.codec;

import dev.covey.reflect.CollectionType;
import dev.covey.reflect.Kind;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** A list or a set. */
final class CollectionCodec<E> extends Codec {
  private final CollectionType<E> collection;
  private final Codec element;

  CollectionCodec(CollectionType<E> collection, Codec element) {
    super(collection);
    this.collection = collection;
    this.element = element;
  }

  /** The order of a hashed container can differ from run to run, so its items are sorted. */
  @SuppressWarnings("unchecked") // Items of one comparable class compare with each other.
  static Collection<?> steady(Object container, Collection<?> items) {
    if (container instanceof LinkedHashSet<?>
        || container instanceof SortedSet<?>
        || container instanceof LinkedHashMap<?, ?>
        || container instanceof SortedMap<?, ?>
        || items.size() < 2) {
      return items;
    }
    Object first = items.iterator().next();
    boolean comparable =
        first instanceof Comparable<?>
            && items.stream()
                .allMatch(item ->
                    item != null
                        && (item instanceof Enum<?> || item.getClass() == first.getClass()));
    return comparable ? ((Collection<Object>) items).stream().sorted().toList() : items;
  }

  static void writeItems(Collection<?> items, Codec element, Sink out, int depth) {
    int inside = deeper(depth, null);
    int index = 0;
    out.beginSequence(items.size());
    try {
      for (Object item : items) {
        element.write(item, out, inside);
        index++;
      }
    } catch (Problem e) {
      throw e.under("[" + index + "]");
    }
    out.endSequence();
  }

  static List<@Nullable Object> readItems(Codec element, Source in, int depth) {
    int inside = deeper(depth, in);
    List<@Nullable Object> items = new ArrayList<>();
    in.beginSequence();
    try {
      while (in.hasItem()) {
        items.add(element.read(in, inside));
      }
    } catch (Problem e) {
      throw e.under("[" + items.size() + "]");
    }
    return items;
  }

  @Override
  void writePresent(Object value, Sink out, int depth) {
    Collection<?> items = (Collection<?>) value;
    writeItems(type.kind() == Kind.SET ? steady(value, items) : items, element, out, depth);
  }

  @Override
  @SuppressWarnings("unchecked") // The element's codec gives an E.
  public Object read(Source in, int depth) {
    List<E> items = (List<E>) (List<?>) readItems(element, in, depth);
    Collection<E> result = collection.newCollection();
    try {
      result.addAll(items);
    } catch (RuntimeException e) {
      throw in.lateProblem(type.shortPath() + " refused an item: " + e, e);
    }
    return result;
  }

  @Override
  boolean same(@Nullable Object first, @Nullable Object second) {
    return first instanceof Collection<?> one
        && second instanceof Collection<?> other
        && one.isEmpty()
        && other.isEmpty();
  }

  @Override
  Object initial() {
    return collection.newCollection();
  }
}
