package dev.covey.ecs.spi;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one type, row by row, with the ticks at which each was added and changed. A
 * generated subclass keeps a record's fields in primitive arrays.
 *
 * @param <T> the stored type
 */
public abstract class Column<T> {
  private static final int[] NO_TICKS = {};

  private @Nullable List<ColumnLeaf> leaves;
  private Object @Nullable [] rowArrays;
  private int leafArrays;
  private boolean flat;
  private int[] added = NO_TICKS;
  int[] changed = NO_TICKS;

  // No row is newer than these, which lets a filter skip a column that nobody wrote.
  private int lastAdded;
  private int lastChanged;

  // The first rows all changed at this tick, whatever older one they hold. A loop that writes
  // every row is bound by memory, and this spares it a tick for each.
  private int sweptRows;
  private int sweptAt;

  /** Makes a column with no room. */
  protected Column() {}

  /** The value in a row. */
  public abstract T get(int row);

  /** Stores a value and leaves the ticks alone. */
  public abstract void set(int row, T value);

  /** Makes room for {@code capacity} values. */
  public abstract void resizeValues(int capacity);

  /** Copies a row's value to a column of the same class, which may be this one. */
  public abstract void copyValue(int row, Column<T> target, int targetRow);

  /**
   * The arrays that hold the values, until the column next grows. Those of the {@link #leaves} come
   * first. Any others hold a record for each row, which its constructor could not make again.
   */
  public abstract Object[] arrays();

  /** The text from which {@link #leaves} is made. */
  protected abstract String leafCodes();

  /** Where each field of a record lies, depth first; for a value kept whole, where it does. */
  public final List<ColumnLeaf> leaves() {
    if (leaves == null) {
      List<ColumnLeaf> parsed = ColumnLeaf.parse(leafCodes());
      for (ColumnLeaf leaf : parsed) {
        leafArrays = Math.max(leafArrays, leaf.array() + 1);
      }
      leaves = parsed;
    }
    return leaves;
  }

  /** Whether a constructor may refuse or change what is put straight into the arrays. */
  public boolean validates() {
    return false;
  }

  /**
   * Passes what was put straight into some of a row's {@link #leaves} through the constructors
   * above them, and stores what they make of it. If one throws, the caller must undo its writes.
   */
  public void validate(int row, int fromLeaf, int toLeaf) {
    if (validates()) {
      set(row, get(row));
    }
  }

  /** Copies the values of consecutive rows to a column of the same class. */
  @SuppressWarnings("SuspiciousSystemArraycopy") // Both are arrays of one type.
  public final void copyValues(int row, Column<T> target, int targetRow, int count) {
    if (count == 1) {
      copyValue(row, target, targetRow);
      return;
    }
    Object[] from = arrays();
    Object[] to = target.arrays();
    List<ColumnLeaf> all = leaves();
    for (int i = 0; i < all.size(); i++) {
      ColumnLeaf leaf = all.get(i);
      if (leaf.offset() == 0) {
        int stride = leaf.stride();
        System.arraycopy(
            from[leaf.array()], row * stride, to[leaf.array()], targetRow * stride, count * stride);
      }
    }
    copyWholeRecords(from, row, to, targetRow, count);
  }

  /** Marks the rows from {@code from} up to, but not including, {@code to} as added. */
  public final void markAdded(int from, int to, int tick) {
    Arrays.fill(added, from, to, tick);
    Arrays.fill(changed, from, to, tick);
    lastAdded = tick;
    lastChanged = tick;
  }

  /** Lets go of the objects that a row refers to. */
  public void release(int row) {}

  /** Makes room for {@code capacity} values and their ticks. */
  public final void resize(int capacity) {
    resizeValues(capacity);
    rowArrays = arrays();
    flat = hasOnlyFlatArrays();
    added = Arrays.copyOf(added, capacity);
    changed = Arrays.copyOf(changed, capacity);
  }

  /**
   * Whether each field has a {@code float[]} or {@code int[]} of its own, so that whoever moves
   * rows can copy the values without this column. It is known once the column has been {@link
   * #resize}d.
   */
  public final boolean isFlat() {
    return flat;
  }

  /**
   * Moves a row to a column of the same class, or with no target drops it, and fills the gap with
   * the last row. If the column {@link #isFlat}, only the ticks move.
   */
  @SuppressWarnings("unchecked") // The target is of this class.
  public final void moveRow(int row, int last, @Nullable Column<?> target, int targetRow, int now) {
    spellOutSweep();
    int[] addedAt = added;
    int[] changedAt = changed;
    if (target != null) {
      target.takeTicks(targetRow, addedAt[row], changedAt[row], now);
    }
    addedAt[row] = addedAt[last];
    changedAt[row] = changedAt[last];
    if (!flat) {
      moveValue(row, last, (Column<T>) target, targetRow);
    }
  }

  /**
   * Moves {@code count} rows in turn, values and ticks, to consecutive rows of the target. Each gap
   * is filled before the next row is taken, starting with the row {@code last}.
   */
  @SuppressWarnings("unchecked") // The target is of this class.
  public final void moveRows(
      int[] rows, int count, int last, @Nullable Column<?> target, int targetRow, int now) {
    spellOutSweep();
    RowMoves.move(added, last, rows, count, target == null ? null : target.added, targetRow);
    RowMoves.move(changed, last, rows, count, target == null ? null : target.changed, targetRow);
    if (target != null && newer(target.lastAdded, lastAdded, now) != target.lastAdded) {
      target.lastAdded = newest(target.lastAdded, target.added, targetRow, count, now);
    }
    if (target != null && newer(target.lastChanged, lastChanged, now) != target.lastChanged) {
      target.lastChanged = newest(target.lastChanged, target.changed, targetRow, count, now);
    }
    if (flat) {
      Object[] from = rowArrays();
      for (int i = 0; i < from.length; i++) {
        Object to = target == null ? null : target.rowArrays()[i];
        RowMoves.move(from[i], last, rows, count, to, targetRow);
      }
    } else {
      for (int i = 0; i < count; i++) {
        moveValue(rows[i], last - i, (Column<T>) target, targetRow + i);
      }
    }
  }

  /** Copies a row's value and ticks to another column of the same class. */
  public final void transfer(int row, Column<T> target, int targetRow, int now) {
    spellOutSweep();
    copyValue(row, target, targetRow);
    target.takeTicks(targetRow, added[row], changed[row], now);
  }

  /** Drops a row and fills the gap with the last one. */
  public final void swapRemove(int row, int lastRow) {
    spellOutSweep();
    if (row != lastRow) {
      copyRow(lastRow, this, row);
    }
    release(lastRow);
  }

  /** Drops all its rows, of which there are this many. */
  public final void clear(int rows) {
    sweptRows = 0;
    for (int row = 0; row < rows; row++) {
      release(row);
    }
  }

  /** Marks a row as added, and so as changed. */
  public final void markAdded(int row, int tick) {
    added[row] = tick;
    lastAdded = tick;
    markChanged(row, tick);
  }

  /** Marks a row as changed. */
  public final void markChanged(int row, int tick) {
    changed[row] = tick;
    lastChanged = tick;
  }

  /** Marks the rows from {@code from} up to, but not including, {@code to} as changed. */
  public final void markChanged(int from, int to, int tick) {
    if (from == 0 && to >= sweptRows) {
      sweptRows = to;
      sweptAt = tick;
    } else {
      Arrays.fill(changed, from, to, tick);
    }
    lastChanged = tick;
  }

  /** How many of the first rows are changed for a system, whatever {@link #changedTicks} says. */
  public final int sweptRows(Ticks system) {
    return system.isNew(sweptAt) ? sweptRows : 0;
  }

  /** Notes that some row's entry in {@link #changedTicks} was set to {@code tick}. */
  public final void noteChange(int tick) {
    // A view that was kept for a while has an older tick, which must not hide later changes.
    // Just before a clamp, the oldest ticks seem a whole interval ahead: hence the half.
    if (lastChanged != tick
        && Integer.compareUnsigned(lastChanged - tick, Ticks.CHECK_INTERVAL / 2) > 0) {
      lastChanged = tick;
    }
  }

  /** Each row's tick of addition. */
  public final int[] addedTicks() {
    return added;
  }

  /** Each row's tick of last change, unless it is among the {@link #sweptRows}. */
  public final int[] changedTicks() {
    return changed;
  }

  /** A tick that no row's addition lies after. */
  public final int lastAdded() {
    return lastAdded;
  }

  /** A tick that no row's change lies after. */
  public final int lastChanged() {
    return lastChanged;
  }

  /** Holds the ticks of the first {@code size} rows to the greatest age. */
  public final void clampTicks(int size, int now) {
    spellOutSweep();
    for (int row = 0; row < size; row++) {
      added[row] = Ticks.clamp(added[row], now);
      changed[row] = Ticks.clamp(changed[row], now);
    }
    lastAdded = Ticks.clamp(lastAdded, now);
    lastChanged = Ticks.clamp(lastChanged, now);
  }

  /** Dates an empty column, whose summary ticks would otherwise have an arbitrary age. */
  public final void startAt(int now) {
    lastAdded = now - Ticks.MAX_AGE;
    lastChanged = lastAdded;
  }

  /** Gives the swept rows their own ticks, so that they can move. */
  private void spellOutSweep() {
    if (sweptRows > 0) {
      writeSweptTicks();
    }
  }

  private void writeSweptTicks() {
    // Ages are unsigned: the offset lets Math.min, which vectorises, compare them.
    int base = lastChanged + Integer.MIN_VALUE;
    for (int row = 0; row < sweptRows; row++) {
      changed[row] = base - Math.min(base - changed[row], base - sweptAt);
    }
    sweptRows = 0;
  }

  private void takeTicks(int row, int addedAt, int changedAt, int now) {
    added[row] = addedAt;
    changed[row] = changedAt;
    if (addedAt != lastAdded) {
      lastAdded = newer(lastAdded, addedAt, now);
    }
    if (changedAt != lastChanged) {
      lastChanged = newer(lastChanged, changedAt, now);
    }
  }

  private void moveValue(int row, int last, @Nullable Column<T> target, int targetRow) {
    if (target != null) {
      copyValue(row, target, targetRow);
    }
    if (row != last) {
      copyValue(last, this, row);
    }
    release(last);
  }

  @SuppressWarnings("SuspiciousSystemArraycopy") // Both are arrays of one type.
  private void copyWholeRecords(Object[] from, int row, Object[] to, int targetRow, int count) {
    for (int i = leafArrays; i < from.length; i++) {
      System.arraycopy(from[i], row, to[i], targetRow, count);
    }
  }

  private boolean hasOnlyFlatArrays() {
    Object[] all = rowArrays();
    for (Object array : all) {
      if (!RowMoves.handles(array)) {
        return false;
      }
    }
    return all.length == leaves().size();
  }

  private static int newest(int tick, int[] ticks, int from, int count, int now) {
    // Ages are unsigned: the offset lets Math.min compare them.
    int base = now + Integer.MIN_VALUE;
    int youngest = base - tick;
    for (int row = from; row < from + count; row++) {
      youngest = Math.min(youngest, base - ticks[row]);
    }
    return base - youngest;
  }

  private void copyRow(int row, Column<T> target, int targetRow) {
    copyValue(row, target, targetRow);
    target.added[targetRow] = added[row];
    target.changed[targetRow] = changed[row];
  }

  private static int newer(int first, int second, int now) {
    return Integer.compareUnsigned(now - first, now - second) <= 0 ? first : second;
  }

  /** As {@link #arrays} without garbage, for a column that grows only by {@link #resize}. */
  public final Object[] rowArrays() {
    if (rowArrays == null) {
      rowArrays = arrays();
    }
    return rowArrays;
  }

  /** Becomes a copy of another column's first rows, with their ticks of addition. */
  @SuppressWarnings("SuspiciousSystemArraycopy") // Both are arrays of one type.
  public final void copyRowsFrom(Column<T> source, int count, int oldCount) {
    Object[] from = source.rowArrays();
    Object[] to = rowArrays();
    List<ColumnLeaf> all = leaves();
    for (int i = 0; i < all.size(); i++) {
      ColumnLeaf leaf = all.get(i);
      if (leaf.offset() == 0) {
        System.arraycopy(from[leaf.array()], 0, to[leaf.array()], 0, count * leaf.stride());
      }
    }
    copyWholeRecords(from, 0, to, 0, count);
    System.arraycopy(source.added, 0, added, 0, count);
    for (int row = count; row < oldCount; row++) {
      release(row);
    }
  }

  /** Marks all rows as changed, when there are now this many. */
  public final void markAllChanged(int rows, int tick) {
    sweptRows = rows;
    sweptAt = tick;
    lastChanged = tick;
  }
}
