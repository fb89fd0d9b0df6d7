package dev.covey.reflect;

import dev.covey.reflect.spi.TypeSource;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A map, whose values are read and filled as any {@link Map} is.
 *
 * @param <K> the type of the keys
 * @param <V> the type of the values
 */
public final class MapType<K, V> extends ReflectType<Map<K, V>> {
  private final ReflectType<K> keyType;
  private final ReflectType<V> valueType;
  private final Supplier<Map<K, V>> factory;

  /** Describes a map class whose empty instances come from {@code factory}. */
  public MapType(
      TypeSource<Map<K, V>> source,
      ReflectType<K> keyType,
      ReflectType<V> valueType,
      Supplier<Map<K, V>> factory) {
    super(source, Kind.MAP);
    this.keyType = keyType;
    this.valueType = valueType;
    this.factory = factory;
  }

  /** The type of the keys. */
  public ReflectType<K> keyType() {
    return keyType;
  }

  /** The type of the values. */
  public ReflectType<V> valueType() {
    return valueType;
  }

  /** Makes an empty, modifiable map of the declared class. */
  public Map<K, V> newMap() {
    return factory.get();
  }
}
