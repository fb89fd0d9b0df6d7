package dev.covey.ecs.spi;

/**
 * The write view of a class or enum component.
 *
 * @param <T> the component type
 */
public final class ObjectMut<T> extends MutView<T, ObjectColumn<T>> {
  /** Looks at a row. */
  public ObjectMut(ObjectColumn<T> column, int row, Ticks ticks) {
    super(column, row, ticks, ticks.now());
  }

  @Override
  public T get() {
    T value = peek();
    if (!(value instanceof Enum<?>)) {
      markChanged();
    }
    return value;
  }

  @Override
  public T peek() {
    return column.get(row);
  }

  @Override
  public void setUnmarked(T value) {
    column.set(row, value);
  }
}
