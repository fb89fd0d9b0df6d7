package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keys with their values. The order is kept, but does not count for equality. */
public final class DynamicMap extends Dynamic {
  private final List<Map.Entry<Dynamic, Dynamic>> entries;
  private final @Nullable ContainerForm origin;

  /**
   * Copies {@code entries} into a value that stands for {@code representedType}, if any.
   *
   * @throws ReflectException if it stands for none, and a key has no {@link #reflectHash}
   */
  public DynamicMap(
      @Nullable ReflectType<?> representedType, List<Map.Entry<Dynamic, Dynamic>> entries) {
    this(representedType, entries, null);
  }

  DynamicMap(
      @Nullable ReflectType<?> representedType,
      List<Map.Entry<Dynamic, Dynamic>> entries,
      @Nullable ContainerForm origin) {
    super(
        Kind.MAP,
        representedType,
        entries.stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue())).toList());
    this.entries = entries.stream().map(e -> Map.entry(e.getKey(), e.getValue())).toList();
    this.origin = origin;
    // A Java map decides for itself which keys it takes.
    if (representedType == null) {
      entries.forEach(entry -> requireHashable(entry.getKey()));
    }
  }

  /** A map that stands for no type, so each key must have a {@link #reflectHash}. */
  public static DynamicMap of(Map<Dynamic, Dynamic> entries) {
    return new DynamicMap(null, List.copyOf(entries.entrySet()));
  }

  /** The entries, in the order given. */
  public List<Map.Entry<Dynamic, Dynamic>> entries() {
    return entries;
  }

  @Override
  Object contents() {
    // An entry's own hash is 0 whenever its key equals its value.
    return unordered(entries.stream().map(e -> List.of(e.getKey(), e.getValue())).toList());
  }

  @Override
  @Nullable ContainerForm origin() {
    return origin;
  }

  private static void requireHashable(Dynamic key) {
    if (key.reflectHash().isEmpty()) {
      throw new ReflectException(
          "The map key "
              + key
              + " ("
              + key.describe()
              + ") cannot be hashed. Use keys without floats,"
              + " opt a struct in with @Reflect(nativeHash = true), or give the map the type it stands for.");
    }
  }
}
