package dev.covey.ecs.spi;

import dev.covey.ecs.Ref;

/**
 * One row of a column. A system's loop makes it as a local and moves it along, and the JIT compiler
 * then removes it.
 *
 * @param <T> the component type
 * @param <C> the column's class
 */
public abstract class View<T, C extends Column<T>> implements Ref<T> {
  /** The column looked into. */
  protected C column;

  /** The row looked at. */
  protected int row;

  int now;

  /** Whether the row was written in a loop that will mark it later. */
  boolean awaitsMark;

  /** Whether it has marked a row since it was made or aimed. */
  boolean wrote;

  private final Ticks ticks;

  /**
   * Looks at a row. The subclass passes {@code ticks.now()}: that call resolves {@code Ticks} for
   * its jar, without which the JIT compiler may not inline its constructor, and so allocate it.
   */
  protected View(C column, int row, Ticks ticks, int now) {
    this.now = now;
    this.column = column;
    this.row = row;
    this.ticks = ticks;
  }

  /**
   * The row looked at. A generated view holds it in a field of its own class: the JIT compiler
   * cannot vectorise a loop that moves two views by one field.
   */
  protected int row_() {
    return row;
  }

  /** Sets what {@link #row_} returns. */
  protected void moveTo_(int row) {
    this.row = row;
  }

  /** Moves a view to another row. It is static so that it does not show among a view's methods. */
  public static void seek(View<?, ?> view, int row) {
    view.moveTo_(row);
  }

  /** Turns a view that is kept between runs to a column, for the run that has begun. */
  public static <C extends Column<T>, T> void aim(View<T, C> view, C column) {
    view.column = column;
    view.now = view.ticks.now();
    view.wrote = false;
    view.awaitsMark = false;
  }

  @Override
  public final boolean isAdded() {
    return ticks.isNew(column.addedTicks()[row_()]);
  }

  @Override
  public final boolean isChanged() {
    int at = row_();
    return awaitsMark || at < column.sweptRows(ticks) || ticks.isNew(column.changedTicks()[at]);
  }

  /** The component's own text. */
  @Override
  public final String toString() {
    return column.get(row_()).toString();
  }
}
