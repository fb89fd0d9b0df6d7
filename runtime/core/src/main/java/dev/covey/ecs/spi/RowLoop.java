package dev.covey.ecs.spi;

/** A generated loop over consecutive rows, all of which match. */
public interface RowLoop {
  /** Visits the rows from {@code from} up to, but not including, {@code to}. */
  void loop(Table table, int from, int to);
}
