package dev.covey.reflect;

import org.jspecify.annotations.Nullable;

/** The rest of a bound path, from a value of one type on. */
abstract class PathNode {
  abstract @Nullable Object get(@Nullable Object value);

  abstract long getBits(@Nullable Object value, Primitive wanted);

  abstract ReflectType<?> typeIn(@Nullable Object value);

  /**
   * Writes {@code bits} if a primitive is {@code given}, else {@code object}. Returns {@code value}
   * or what must replace it.
   */
  abstract @Nullable Object set(
      @Nullable Object value, @Nullable Primitive given, long bits, @Nullable Object object);
}
