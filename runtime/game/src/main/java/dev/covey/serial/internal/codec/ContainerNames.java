package dev.covey.serial.internal.codec;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.internal.ContainerForm;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;

/** The containers that a scene can name. Files hold these names: only ever add to them. */
final class ContainerNames {
  private ContainerNames() {}

  /** Those that fit a collection or map type, by name. */
  @SuppressWarnings("unchecked") // The key's class is seen to be an enum.
  static <E extends Enum<E>> Map<String, ContainerForm> fitting(ReflectType<?> type) {
    Comparator<Object> reversed = Collections.reverseOrder();
    Map<String, Object> samples = new LinkedHashMap<>();
    samples.put("ArrayList", new ArrayList<>());
    samples.put("ArrayDeque", new ArrayDeque<>());
    samples.put("LinkedHashSet", new LinkedHashSet<>());
    samples.put("LinkedHashMap", new LinkedHashMap<>());
    samples.put("LinkedHashMap in access order", new LinkedHashMap<>(16, 0.75f, true));
    samples.put("IdentityHashMap", new IdentityHashMap<>());
    samples.put("TreeSet", new TreeSet<>());
    samples.put("TreeSet reversed", new TreeSet<>(reversed));
    samples.put("TreeMap", new TreeMap<>());
    samples.put("TreeMap reversed", new TreeMap<>(reversed));
    samples.put("PriorityQueue", new PriorityQueue<>());
    samples.put("PriorityQueue reversed", new PriorityQueue<>(reversed));
    samples.put("PriorityBlockingQueue", new PriorityBlockingQueue<>());
    samples.put("ConcurrentHashMap", new ConcurrentHashMap<>());
    samples.put("ConcurrentHashMap keys", ConcurrentHashMap.newKeySet());
    samples.put("ConcurrentSkipListSet", new ConcurrentSkipListSet<>());
    samples.put("ConcurrentSkipListMap", new ConcurrentSkipListMap<>());
    samples.put("CopyOnWriteArrayList", new CopyOnWriteArrayList<>());
    samples.put("CopyOnWriteArraySet", new CopyOnWriteArraySet<>());
    samples.put("ConcurrentLinkedQueue", new ConcurrentLinkedQueue<>());
    samples.put("ConcurrentLinkedDeque", new ConcurrentLinkedDeque<>());
    samples.put("LinkedBlockingQueue", new LinkedBlockingQueue<>());
    samples.put("LinkedBlockingDeque", new LinkedBlockingDeque<>());
    Class<?> key = type.typeArguments().getFirst().key().rawType();
    if (key.isEnum()) {
      samples.put("EnumSet", EnumSet.noneOf((Class<E>) key));
      samples.put("EnumMap", new EnumMap<E, Object>((Class<E>) key));
    }
    Map<String, ContainerForm> forms = new LinkedHashMap<>();
    samples.forEach((name, sample) -> {
      if (type.isInstance(sample)) {
        forms.put(name, ContainerForm.of(sample));
      }
    });
    return forms;
  }
}
