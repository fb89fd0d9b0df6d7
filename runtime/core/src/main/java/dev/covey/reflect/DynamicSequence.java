package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dynamic value whose parts have no names. */
public abstract sealed class DynamicSequence extends Dynamic
    permits DynamicTupleStruct, DynamicTuple, DynamicList, DynamicArray, DynamicSet {
  private final List<Dynamic> items;
  private final @Nullable ContainerForm origin;

  DynamicSequence(Kind kind, @Nullable ReflectType<?> representedType, List<Dynamic> items) {
    this(kind, representedType, items, null);
  }

  DynamicSequence(
      Kind kind,
      @Nullable ReflectType<?> representedType,
      List<Dynamic> items,
      @Nullable ContainerForm origin) {
    super(kind, representedType, items);
    this.origin = origin;
    this.items = List.copyOf(items);
  }

  /** The parts, in the order given. */
  public final List<Dynamic> items() {
    return items;
  }

  @Override
  final Object contents() {
    return kind() == Kind.SET ? unordered(items) : items;
  }

  @Override
  final @Nullable ContainerForm origin() {
    return origin;
  }
}
