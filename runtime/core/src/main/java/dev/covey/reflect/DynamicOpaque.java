package dev.covey.reflect;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value with no visible parts, compared by its own {@code equals}. */
public final class DynamicOpaque extends Dynamic {
  private final Object value;

  /** Wraps {@code value}, which stands for {@code representedType}, if any. */
  public DynamicOpaque(@Nullable ReflectType<?> representedType, Object value) {
    super(Kind.OPAQUE, representedType, List.of());
    this.value = Objects.requireNonNull(value, "Use DynamicOptional.empty() for null");
  }

  /** Wraps a boxed primitive, a string or any other opaque value. */
  public static DynamicOpaque of(Object value) {
    return new DynamicOpaque(null, value);
  }

  /** The value itself. */
  public Object value() {
    return value;
  }

  @Override
  Object contents() {
    return value;
  }

  @Override
  String describe() {
    return representedType() == null ? TypeKey.of(value.getClass()).toString() : super.describe();
  }

  /** Whether the class compares by value: one that keeps Object's hashCode goes by identity. */
  boolean isValue() {
    return value instanceof Enum<?>
        || value instanceof Record
        || value.hashCode() != System.identityHashCode(value);
  }
}
