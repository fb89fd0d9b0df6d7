package dev.covey.reflect;

import org.jspecify.annotations.Nullable;

/**
 * Derives one kind of type data for any type that should have it.
 *
 * @param <D> the kind of data
 * @see TypeRegistry#deriveData
 */
@FunctionalInterface
public interface TypeDataFactory<D> {
  /**
   * The data for {@code type}, or null if this factory has none. It may run on any thread, and more
   * than once for a type.
   */
  @Nullable D create(ReflectType<?> type, TypeRegistry registry);
}
