package dev.covey.ecs.spi;

/**
 * A type whose values are kept in columns.
 *
 * @param <T> the stored type
 */
public abstract class StoredType<T> {
  private final Class<T> javaClass;

  StoredType(Class<T> javaClass) {
    this.javaClass = javaClass;
  }

  /** The annotated class. */
  public final Class<T> javaClass() {
    return javaClass;
  }

  /** Makes an empty column. */
  public Column<T> newColumn() {
    return new ObjectColumn<>();
  }

  /**
   * Throws if a column would refuse the value, so that callers can ask before they change state.
   */
  public void check(T value) {}

  /** The annotated class's name, as in source. */
  @Override
  public final String toString() {
    return String.valueOf(javaClass.getCanonicalName());
  }
}
