package dev.covey.reflect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The numbered fields of a tuple struct or a variant. */
public final class DynamicTupleStruct extends DynamicSequence {
  /** Copies {@code items} into a value that stands for {@code representedType}, if any. */
  public DynamicTupleStruct(@Nullable ReflectType<?> representedType, List<Dynamic> items) {
    super(Kind.TUPLE_STRUCT, representedType, items);
  }

  /** A value of these items that stands for no type. */
  public static DynamicTupleStruct of(Dynamic... items) {
    return new DynamicTupleStruct(null, List.of(items));
  }
}
