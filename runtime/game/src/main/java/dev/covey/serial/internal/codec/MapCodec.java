package dev.covey.serial.internal.codec;

import dev.covey.reflect.MapType;
import dev.covey.reflect.internal.ContainerForm;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map. */
final class MapCodec<K, V> extends Codec {
  private final ContainerClass made;
  private final Codec keys;
  private final Codec values;

  MapCodec(MapType<K, V> map, ContainerClass made, Codec keys, Codec values) {
    super(map);
    this.made = made;
    this.keys = keys;
    this.values = values;
  }

  @Override
  void writePresent(Object value, Sink out, int depth) {
    Map<?, ?> entries = (Map<?, ?>) value;
    int inside = deeper(depth, null);
    boolean plain = keys.isPlain();
    String name = made.nameOf(value);
    if (name != null) {
      out.beginSequence(2);
      out.string(name);
    }
    out.beginMap(entries.size(), plain);
    if (ContainerForm.hasNoOrder(value)) {
      for (Object key : CollectionCodec.steady(value, entries.keySet())) {
        writeEntry(key, entries.get(key), plain, out, inside);
      }
    } else {
      // Looking a key up would reorder a map that is in access order.
      for (Map.Entry<?, ?> entry : entries.entrySet()) {
        writeEntry(entry.getKey(), entry.getValue(), plain, out, inside);
      }
    }
    out.endMap(plain);
    if (name != null) {
      out.endSequence();
    }
  }

  private void writeEntry(
      @Nullable Object key, @Nullable Object value, boolean plain, Sink out, int depth) {
    try {
      out.beginEntry(plain);
      keys.write(key, out, depth);
      values.write(value, out, depth);
      out.endEntry(plain);
    } catch (Problem e) {
      throw e.under(step(key));
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The container is of the map's type.
  public Object read(Source in, int depth) {
    int inside = deeper(depth, in);
    if (!(in instanceof UntypedReader text) || text.token() != Token.LIST) {
      return readEntries((Map<K, V>) made.create(), in, inside);
    }
    // A list holds either the map's class and the map, or pairs.
    in.beginSequence();
    if (text.token() == Token.STRING) {
      Object result = readEntries((Map<K, V>) made.create(in.string(), in), in, inside);
      endList(in, "expected a class and its map, found more");
      return result;
    }
    Map<K, V> result = (Map<K, V>) made.create();
    while (in.hasItem()) {
      if (text.token() != Token.LIST && text.token() != Token.TUPLE) {
        throw in.problem("expected a key and its value, found " + text.token().description, null);
      }
      in.beginSequence();
      readEntry(result, in, inside);
      endList(in, "expected a key and its value, found more");
    }
    return result;
  }

  private Map<K, V> readEntries(Map<K, V> result, Source in, int depth) {
    for (in.beginMap(); in.hasEntry(); ) {
      readEntry(result, in, depth);
    }
    return result;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The codecs give a K and a V, perhaps nullable.
  private void readEntry(Map<K, V> result, Source in, int depth) {
    K key = (K) keys.read(in, depth);
    try {
      if (result.containsKey(key)) {
        throw in.lateProblem("this key is given twice. Drop one.", null);
      }
      result.put(key, (V) values.read(in, depth));
    } catch (Problem e) {
      throw e.under(step(key));
    } catch (NullPointerException | ClassCastException e) {
      throw in.lateProblem(type.shortPath() + " refused an entry: " + e, e);
    }
  }

  private static void endList(Source in, String otherwise) {
    if (in.hasItem()) {
      throw in.problem(otherwise, null);
    }
  }

  @Override
  boolean same(@Nullable Object first, @Nullable Object second) {
    return first instanceof Map<?, ?> one
        && second instanceof Map<?, ?> other
        && one.isEmpty()
        && other.isEmpty()
        && made.isUsual(one)
        && made.isUsual(other);
  }

  @Override
  Object initial() {
    return made.create();
  }

  private static String step(@Nullable Object key) {
    return "[" + Problem.quote(String.valueOf(key)) + "]";
  }
}
