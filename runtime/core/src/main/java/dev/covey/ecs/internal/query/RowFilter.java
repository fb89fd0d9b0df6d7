package dev.covey.ecs.internal.query;

/** What is left of a filter once a table is known: a test of each row. */
abstract class RowFilter {
  static final RowFilter ALL = new Constant(true);
  static final RowFilter NONE = new Constant(false);

  abstract boolean test(int row);

  /** False if it is certain, without a look at the rows, that none passes. */
  boolean mayPass() {
    return true;
  }

  /** The first passing row from {@code from} on, or {@code to}. */
  int nextPassing(int from, int to) {
    int row = from;
    while (row < to && !test(row)) {
      row++;
    }
    return row;
  }

  /** The first failing row from {@code from} on, or {@code to}. */
  int nextFailing(int from, int to) {
    int row = from;
    while (row < to && test(row)) {
      row++;
    }
    return row;
  }

  private static final class Constant extends RowFilter {
    private final boolean passes;

    Constant(boolean passes) {
      this.passes = passes;
    }

    @Override
    boolean test(int row) {
      return passes;
    }

    @Override
    int nextPassing(int from, int to) {
      return passes ? from : to;
    }

    @Override
    int nextFailing(int from, int to) {
      return passes ? to : from;
    }
  }
}
