package dev.covey.reflect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The members of a tuple. */
public final class DynamicTuple extends DynamicSequence {
  /** Copies {@code items} into a value that stands for {@code representedType}, if any. */
  public DynamicTuple(@Nullable ReflectType<?> representedType, List<Dynamic> items) {
    super(Kind.TUPLE, representedType, items);
  }

  /** A value of these items that stands for no type. */
  public static DynamicTuple of(Dynamic... items) {
    return new DynamicTuple(null, List.of(items));
  }
}
