package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements of a set. The order is kept, but does not count for equality. */
public final class DynamicSet extends DynamicSequence {
  /** Copies {@code items} into a value that stands for {@code representedType}, if any. */
  public DynamicSet(@Nullable ReflectType<?> representedType, List<Dynamic> items) {
    super(Kind.SET, representedType, items);
  }

  DynamicSet(
      @Nullable ReflectType<?> representedType,
      List<Dynamic> items,
      @Nullable ContainerForm origin) {
    super(Kind.SET, representedType, items, origin);
  }

  /** A value of these items that stands for no type. */
  public static DynamicSet of(Dynamic... items) {
    return new DynamicSet(null, List.of(items));
  }
}
