package dev.covey.ecs.internal.door;

import java.util.AbstractMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Covey's own immutable types that reflection cannot see into. A snapshot shares their values, and
 * hashes the text that each type gives here when its class is loaded.
 */
public final class SharedTypes {
  private static final Map<Class<?>, UnaryOperator<Object>> COPIERS = new ConcurrentHashMap<>();
  private static final Map<Class<?>, ToLongFunction<Object>> HASHERS = new ConcurrentHashMap<>();

  private SharedTypes() {}

  /** The text must be the same in every run. */
  public static <T> void add(Class<T> type, Function<T, String> text) {
    COPIERS.put(type, value -> value);
    HASHERS.put(type, value -> hash(text.apply(type.cast(value))));
  }

  public static Map<Class<?>, UnaryOperator<Object>> copiersBehind(
      Map<Class<?>, UnaryOperator<Object>> chosen) {
    return new Layers<>(chosen, COPIERS);
  }

  public static Map<Class<?>, ToLongFunction<Object>> hashersBehind(
      Map<Class<?>, ToLongFunction<Object>> chosen) {
    return new Layers<>(chosen, HASHERS);
  }

  private static long hash(String text) {
    long hash = 0;
    for (int i = 0; i < text.length(); i++) {
      hash = Long.rotateLeft(hash + text.charAt(i), 29) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  /** A view, because a type may be loaded after a snapshot was made. */
  private static final class Layers<V> extends AbstractMap<Class<?>, V> {
    private final Map<Class<?>, V> front;
    private final Map<Class<?>, V> back;

    Layers(Map<Class<?>, V> front, Map<Class<?>, V> back) {
      this.front = front;
      this.back = back;
    }

    @Override
    public @Nullable V get(Object type) {
      V chosen = front.get(type);
      return chosen != null ? chosen : back.get(type);
    }

    @Override
    public boolean containsKey(Object type) {
      return get(type) != null;
    }

    @Override
    public Set<Map.Entry<Class<?>, V>> entrySet() {
      Map<Class<?>, V> all = new HashMap<>(back);
      all.putAll(front);
      return all.entrySet();
    }
  }
}
