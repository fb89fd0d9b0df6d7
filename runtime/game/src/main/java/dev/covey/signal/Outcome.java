package dev.covey.signal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a node holds: a value or an error.
 *
 * @param <T> the value's type
 */
public sealed interface Outcome<T> {
  /** The value, or {@code fallback} after a failure. */
  default T orElse(T fallback) {
    return this instanceof Value<T> found ? found.value() : fallback;
  }

  /**
   * The value.
   *
   * @throws SignalException after a failure, with the error as its cause
   */
  T orThrow();

  /**
   * A value.
   *
   * @param <T> its type
   * @param value the value
   */
  record Value<T>(T value) implements Outcome<T> {
    @Override
    public T orThrow() {
      return value;
    }
  }

  /**
   * An error. Two are equal if they come from one node and have the same class and message, so a
   * failure that repeats wakes nobody.
   *
   * @param <T> the type of the missing value
   * @param node the name and entity of the node where the error began
   * @param error what was thrown
   */
  record Failure<T>(String node, Throwable error) implements Outcome<T> {
    @Override
    public T orThrow() {
      throw new SignalException(node + " failed: " + error, error);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Failure<?> that
          && node.equals(that.node)
          && error.getClass() == that.error.getClass()
          && Objects.equals(error.getMessage(), that.error.getMessage());
    }

    @Override
    public int hashCode() {
      return Objects.hash(node, error.getClass().getName(), error.getMessage());
    }
  }
}
