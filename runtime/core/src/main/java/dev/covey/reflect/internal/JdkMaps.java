package dev.covey.reflect.internal;

import static dev.covey.reflect.internal.JdkCollections.form;

import dev.covey.reflect.internal.ContainerForm.Manner;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListMap;

/** Tells the form of each of the JDK's maps. */
@SuppressWarnings({"unchecked", "JdkObsolete"}) // A copy has whichever class the original has.
final class JdkMaps {
  private JdkMaps() {}

  static ContainerForm formOf(Map<?, ?> value) {
    Class<?> type = value.getClass();
    return switch (type.getName()) {
      case "java.util.HashMap" -> hashed(type, JdkCollections.bucketsOf(value.keySet()));
      case "java.util.LinkedHashMap" ->
          isInAccessOrder(value)
              ? form(type, Manner.ACCESS_ORDER, () -> new LinkedHashMap<>(16, 0.75f, true))
              : form(type, Manner.DISTINCT, LinkedHashMap::new);
      case "java.util.IdentityHashMap" -> form(type, Manner.IDENTITY, IdentityHashMap::new);
      case "java.util.Hashtable" -> form(type, Manner.CONCURRENT, Hashtable::new);
      // Nothing would hold the copied keys, so their entries would vanish.
      case "java.util.WeakHashMap" -> form(type, Manner.FOREIGN, LinkedHashMap::new);
      case "java.util.EnumMap" -> {
        EnumMap<?, ?> none = ((EnumMap<?, ?>) value).clone();
        none.clear();
        yield form(type, Manner.SORTED, none::clone);
      }
      case "java.util.concurrent.ConcurrentHashMap" -> {
        int buckets = JdkCollections.bucketsOf(value.keySet());
        yield form(type, Manner.CONCURRENT, () -> new ConcurrentHashMap<>(buckets / 2));
      }
      default -> nearest(value);
    };
  }

  private static ContainerForm hashed(Class<?> type, int buckets) {
    return new ContainerForm(
        type,
        Manner.DISTINCT,
        null,
        LinkedHashMap::new,
        filled -> {
          // putAll would choose a size of its own for the table.
          Map<Object, Object> map = new HashMap<>(buckets);
          ((Map<?, ?>) filled).forEach(map::put);
          return map;
        });
  }

  private static ContainerForm nearest(Map<?, ?> value) {
    Class<?> type = value.getClass();
    boolean known = JdkCollections.isKnown(type);
    boolean concurrent = value instanceof ConcurrentMap<?, ?>;
    if (value instanceof SortedMap<?, ?> sorted) {
      Comparator<Object> order = JdkCollections.unlessNatural(sorted.comparator());
      return new ContainerForm(
          type,
          known ? Manner.SORTED : Manner.FOREIGN,
          order,
          () -> concurrent ? new ConcurrentSkipListMap<>(order) : new TreeMap<>(order),
          JdkCollections.wrapperOf(type));
    }
    return new ContainerForm(
        type,
        known ? Manner.DISTINCT : Manner.FOREIGN,
        null,
        concurrent ? ConcurrentHashMap::new : LinkedHashMap::new,
        JdkCollections.wrapperOf(type));
  }

  /** No method tells, but a clone keeps the setting. */
  private static boolean isInAccessOrder(Map<?, ?> linked) {
    LinkedHashMap<Object, Object> probe =
        (LinkedHashMap<Object, Object>) ((LinkedHashMap<?, ?>) linked).clone();
    probe.clear();
    probe.put(0, 0);
    probe.put(1, 1);
    probe.put(0, 1);
    return probe.firstEntry().getKey().equals(1);
  }
}
