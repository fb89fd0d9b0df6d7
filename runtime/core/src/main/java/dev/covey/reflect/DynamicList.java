package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements of a list. */
public final class DynamicList extends DynamicSequence {
  /** Copies {@code items} into a value that stands for {@code representedType}, if any. */
  public DynamicList(@Nullable ReflectType<?> representedType, List<Dynamic> items) {
    super(Kind.LIST, representedType, items);
  }

  DynamicList(
      @Nullable ReflectType<?> representedType,
      List<Dynamic> items,
      @Nullable ContainerForm origin) {
    super(Kind.LIST, representedType, items, origin);
  }

  /** A value of these items that stands for no type. */
  public static DynamicList of(Dynamic... items) {
    return new DynamicList(null, List.of(items));
  }
}
