package dev.covey.ecs;

/**
 * A system's own state, kept between its runs. It starts as the type's default: zero for a boxed
 * number, empty for a collection, else as for a required component.
 *
 * @param <T> the type of the state
 */
public final class Local<T> {
  private T value;

  /** Starts with {@code initial}. */
  public Local(T initial) {
    this.value = initial;
  }

  /** The state. */
  public T get() {
    return value;
  }

  /** Replaces the state. */
  public void set(T value) {
    this.value = value;
  }
}
