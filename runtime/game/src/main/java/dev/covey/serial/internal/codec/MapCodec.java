package dev.covey.serial.internal.codec;

import dev.covey.reflect.MapType;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map. */
final class MapCodec<K, V> extends Codec {
  private final MapType<K, V> map;
  private final Codec keys;
  private final Codec values;

  MapCodec(MapType<K, V> map, Codec keys, Codec values) {
    super(map);
    this.map = map;
    this.keys = keys;
    this.values = values;
  }

  @Override
  void writePresent(Object value, Sink out, int depth) {
    Map<?, ?> entries = (Map<?, ?>) value;
    int inside = deeper(depth, null);
    boolean plain = keys.isPlain();
    out.beginMap(entries.size(), plain);
    for (Object key : CollectionCodec.steady(value, entries.keySet())) {
      try {
        out.beginEntry(plain);
        keys.write(key, out, inside);
        values.write(entries.get(key), out, inside);
        out.endEntry(plain);
      } catch (Problem e) {
        throw e.under(step(key));
      }
    }
    out.endMap(plain);
  }

  @Override
  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // The codecs give a K and a V, which may be nullable.
  public Object read(Source in, int depth) {
    int inside = deeper(depth, in);
    Map<K, V> result = map.newMap();
    for (in.beginMap(); in.hasEntry(); ) {
      K key = (K) keys.read(in, inside);
      try {
        if (result.containsKey(key)) {
          throw in.lateProblem("this key is given twice. Drop one.", null);
        }
        result.put(key, (V) values.read(in, inside));
      } catch (Problem e) {
        throw e.under(step(key));
      } catch (NullPointerException | ClassCastException e) {
        throw in.lateProblem(type.shortPath() + " refused an entry: " + e, e);
      }
    }
    return result;
  }

  @Override
  boolean same(@Nullable Object first, @Nullable Object second) {
    return first instanceof Map<?, ?> one
        && second instanceof Map<?, ?> other
        && one.isEmpty()
        && other.isEmpty();
  }

  @Override
  Object initial() {
    return map.newMap();
  }

  private static String step(@Nullable Object key) {
    return "[" + Problem.quote(String.valueOf(key)) + "]";
  }
}
