package dev.covey.ecs.spi;

/**
 * The read view of a class or enum component.
 *
 * @param <T> the component type
 */
public final class ObjectRef<T> extends View<T, ObjectColumn<T>> {
  /** Looks at a row. */
  public ObjectRef(ObjectColumn<T> column, int row, Ticks ticks) {
    super(column, row, ticks, ticks.now());
  }

  @Override
  public T get() {
    return column.get(row);
  }
}
