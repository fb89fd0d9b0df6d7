package dev.covey.ecs.spi;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A column that stores its values by reference.
 *
 * @param <T> the stored type
 */
public final class ObjectColumn<T> extends Column<T> {
  private @Nullable Object[] values = {};

  /** Makes a column with no room. */
  public ObjectColumn() {}

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // A row in use holds a T.
  public T get(int row) {
    return (T) values[row];
  }

  @Override
  public void set(int row, T value) {
    values[row] = Objects.requireNonNull(value, "A component or message cannot be null");
  }

  @Override
  public void resizeValues(int capacity) {
    values = Arrays.copyOf(values, capacity);
  }

  @Override
  public void copyValue(int row, Column<T> target, int targetRow) {
    ((ObjectColumn<T>) target).values[targetRow] = values[row];
  }

  @Override
  public void release(int row) {
    values[row] = null;
  }

  @Override
  public Object[] arrays() {
    return new Object[] {values};
  }

  @Override
  protected String leafCodes() {
    return "R0";
  }
}
