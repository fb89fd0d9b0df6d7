package dev.covey.reflect.spi;

import org.jspecify.annotations.Nullable;

/**
 * Opens an optional value.
 *
 * @param <T> the wrapper
 * @param <E> what it may hold
 */
public interface Unwrapper<T, E> {
  /** The value inside, or null if there is none. */
  @Nullable E apply(T wrapper);
}
