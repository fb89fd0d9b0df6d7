package dev.covey.ecs.spi;

/**
 * Where one world keeps one component.
 *
 * @param <T> the component type
 */
public interface ComponentStore<T> {
  /** The column that holds the component for a table's entities. */
  Column<T> column(Table table);

  /** Where in that column a row's entity has its value, or -1 if it has none. */
  int slot(Table table, int row);
}
