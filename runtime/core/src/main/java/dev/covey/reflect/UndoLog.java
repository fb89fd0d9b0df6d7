package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes fields in place, and can take the writes back. */
@SuppressWarnings("ReferenceEquality") // What is restored is the very objects.
final class UndoLog {
  private final Deque<Runnable> steps = new ArrayDeque<>();

  void set(FieldInfo<Object> field, Object owner, @Nullable Object value) {
    Object before = field.get(owner);
    // A final field's collection is refilled, so its old contents need keeping too.
    Object contents = contentsOf(field.type(), before);
    steps.push(() -> {
      Object wanted =
          before == contents || sameItems(itemsOf(before), itemsOf(contents)) ? before : contents;
      if (!Apply.same(field.type(), field.get(owner), wanted)) {
        field.set(owner, wanted);
      }
    });
    field.set(owner, value);
  }

  /** Undoes the writes, last first, so each setter sees a state that it has accepted before. */
  void rollBack(Throwable failure) {
    while (!steps.isEmpty()) {
      try {
        steps.pop().run();
      } catch (RuntimeException e) {
        failure.addSuppressed(e);
      }
    }
  }

  static boolean sameItems(List<?> a, List<?> b) {
    boolean same = a.size() == b.size();
    for (int i = 0; same && i < a.size(); i++) {
      same = a.get(i) == b.get(i);
    }
    return same;
  }

  /** The elements of a collection, or the keys and then the values of a map. */
  static List<Object> itemsOf(@Nullable Object container) {
    List<Object> items = new ArrayList<>();
    if (container instanceof Map<?, ?> map) {
      items.addAll(map.keySet());
      items.addAll(map.values());
    } else if (container instanceof Collection<?> collection) {
      items.addAll(collection);
    }
    return items;
  }

  private static @Nullable Object contentsOf(ReflectType<?> type, @Nullable Object value) {
    if (type instanceof OptionalType<?, ?> optional && optional.isNullable()) {
      return contentsOf(optional.elementType(), value);
    }
    if (value != null && type instanceof CollectionType<?>) {
      Collection<Object> copy = ContainerForm.of(value).newCollection();
      copy.addAll((Collection<?>) value);
      return copy;
    }
    if (value != null && type instanceof MapType<?, ?>) {
      Map<Object, Object> copy = ContainerForm.of(value).newMap();
      copy.putAll((Map<?, ?>) value);
      return copy;
    }
    return value;
  }
}
