package dev.covey.reflect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The elements of an array. */
public final class DynamicArray extends DynamicSequence {
  /** Copies {@code items} into a value that stands for {@code representedType}, if any. */
  public DynamicArray(@Nullable ReflectType<?> representedType, List<Dynamic> items) {
    super(Kind.ARRAY, representedType, items);
  }

  /** A value of these items that stands for no type. */
  public static DynamicArray of(Dynamic... items) {
    return new DynamicArray(null, List.of(items));
  }
}
