package dev.covey.ecs.spi;

/**
 * Where a component lies, for code that writes a field without making the record. What {@code
 * World.mut} returns is one. The writer must call {@link Column#validate} and mark the change.
 */
public interface StoredValue {
  /** The column that holds the component now. */
  Column<?> column();

  /** The component's row in that column now; throws if the entity has lost it. */
  int slot();

  /** The column that a view looks into. */
  static <C extends Column<T>, T> C columnOf(View<T, C> view) {
    return view.column;
  }

  /** The row that a view looks at. */
  static int slotOf(View<?, ?> view) {
    return view.row;
  }
}
