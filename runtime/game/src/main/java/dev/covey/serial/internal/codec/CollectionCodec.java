package dev.covey.serial.internal.codec;

import dev.covey.reflect.CollectionType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.internal.ContainerForm;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A list or a set. */
final class CollectionCodec<E> extends Codec {
  private final ContainerClass made;
  private final Codec element;

  CollectionCodec(CollectionType<E> collection, ContainerClass made, Codec element) {
    super(collection);
    this.made = made;
    this.element = element;
  }

  /** The order of {@code Set.of} and {@code Map.of} differs from run to run, so they are sorted. */
  @SuppressWarnings("unchecked") // Items of one comparable class compare with each other.
  static Collection<?> steady(Object container, Collection<?> items) {
    if (!ContainerForm.hasNoOrder(container) || items.size() < 2) {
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
    boolean needsFinite =
        out.writesNoneForNaN()
            && element instanceof OptionalCodec
            && (items instanceof Queue<?> || items instanceof Set<?>);
    out.beginSequence(items.size());
    try {
      for (Object item : items) {
        if (needsFinite
            && (item instanceof Float || item instanceof Double)
            && !Double.isFinite(((Number) item).doubleValue())) {
          throw new Problem(
              "JSON has only null for "
                  + item
                  + ", which this collection may not take back. Use a finite number, or RON.");
        }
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
    String name = made.nameOf(value);
    if (name != null) {
      out.beginMap(1, true);
      out.beginEntry(true);
      out.string(name);
    }
    writeItems(type.kind() == Kind.SET ? steady(value, items) : items, element, out, depth);
    if (name != null) {
      out.endEntry(true);
      out.endMap(true);
    }
  }

  @Override
  @SuppressWarnings({"unchecked", "JdkObsolete"}) // The element's codec gives an E.
  public Object read(Source in, int depth) {
    String name = null;
    if (in instanceof UntypedReader text
        && (text.token() == Token.MAP || text.token() == Token.STRUCT)) {
      Problem noList = in.problem("expected a list, found " + text.token().description, null);
      in.beginMap();
      name = in.hasEntry() ? text.name() : "";
      if (!made.isName(name)) {
        throw noList;
      }
    }
    Collection<E> result = (Collection<E>) made.create(name, in);
    List<E> items = (List<E>) (List<?>) readItems(element, in, depth);
    if (name != null && in.hasEntry()) {
      throw in.problem("expected one class and its items, found more", null);
    }
    if (result instanceof ArrayDeque<?>
        && items.contains(null)
        && type.isInstance(new LinkedList<>())) {
      // The one queue that takes null, and so the one that was saved.
      result = new LinkedList<>();
    }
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
        && other.isEmpty()
        && made.isUsual(one)
        && made.isUsual(other);
  }

  @Override
  Object initial() {
    return made.create();
  }
}
