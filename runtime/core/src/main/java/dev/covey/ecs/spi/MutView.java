package dev.covey.ecs.spi;

import dev.covey.ecs.Chunk;
import dev.covey.ecs.Mut;

/**
 * A view that writes.
 *
 * @param <T> the component type
 * @param <C> the column's class
 */
public abstract class MutView<T, C extends Column<T>> extends View<T, C> implements Mut<T> {
  private static final byte ALONE = 0;
  private static final byte IN_LOOP = 1;
  private static final byte CALLER_MARKS = 2;
  private static final byte IN_NOTED_LOOP = 3;

  // One field, so that a kept view follows when a hot swap changes how its loop marks.
  private byte marking;
  private boolean noted;

  /** Looks at a row. */
  protected MutView(C column, int row, Ticks ticks, int now) {
    super(column, row, ticks, now);
  }

  /**
   * Leaves it to the caller to tell the column of changes, once, after its loop. A store to the
   * column in every iteration would keep the loop from being vectorised.
   */
  public static void beginLoop(MutView<?, ?> view) {
    // The JIT compiler inlines a rarely called method only if it is as short as this and the next.
    view.marking = IN_LOOP;
  }

  /** As {@link #beginLoop}, where the caller has told the column already. */
  public static void beginNotedLoop(MutView<?, ?> view) {
    view.marking = IN_NOTED_LOOP;
  }

  /**
   * Tells a new view whether its column already knows of a change at this tick, and returns it. The
   * caller makes the test, so that the JIT compiler judges it for each query apart.
   */
  public static <V extends MutView<?, ?>> V noted(V view, boolean noted) {
    MutView<?, ?> plain = view;
    plain.noted = noted;
    return view;
  }

  /** Whether the view wrote since {@link #beginLoop}. */
  public static boolean wroteInLoop(MutView<?, ?> view) {
    return view.wrote;
  }

  /** Leaves all marking to the caller, who expects that every row will be written. */
  public static void stopMarking(MutView<?, ?> view) {
    view.marking = CALLER_MARKS;
  }

  /**
   * Ends a row after {@link #stopMarking}, and returns the first row that the caller has yet to
   * mark. A row goes unwritten only if a debugger swapped the system's method and not its loop.
   * Where the method is inlined and always writes, the JIT compiler removes the test.
   */
  public static int endRow(MutView<?, ?> view, int unmarked) {
    if (view.awaitsMark) {
      view.awaitsMark = false;
      return unmarked;
    }
    view.column.markChanged(unmarked, view.row_(), view.now);
    return view.row_() + 1;
  }

  @Override
  public T peek() {
    return get();
  }

  @Override
  public void set(T value) {
    setUnmarked(value);
    markChanged();
  }

  @Override
  public final boolean setIfDifferent(T value) {
    if (value.equals(peek())) {
      return false;
    }
    set(value);
    return true;
  }

  @Override
  public final void markChanged() {
    if (marking == CALLER_MARKS) {
      awaitsMark = true;
      return;
    }
    // Outside a loop the view stays at its row, so one mark is enough.
    if (wrote && marking == ALONE) {
      return;
    }
    column.changed[row_()] = now;
    if (marking != IN_NOTED_LOOP) {
      wrote = true;
    }
    if (marking == ALONE && !noted) {
      column.noteChange(now);
    }
  }

  /** Marks the rows of a chunk as changed. */
  protected final void markRows(Chunk chunk) {
    column.markChanged(chunk.from(), chunk.to(), now);
  }
}
