package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The body of a generated system whose method is called for each entity that matches. */
@SuppressWarnings("NullAway.Init") // A body runs only after its bind has called select.
public abstract class PerEntitySystem extends GeneratedSystem implements RowLoop {
  private static final Cursor[] NO_CURSORS = {};

  /** The rows that match. */
  protected QueryRows rows;

  /** The system's ticks. */
  protected Ticks ticks;

  private ComponentStore<?>[] stores;
  private Cursor[] cursors = NO_CURSORS;

  // Here and not in generated fields: a hot swap may change what a loop keeps, but not its members.
  private @Nullable View<?, ?>[] keptViews = {};
  private @Nullable EntityRows[] entitiesByTable = {};
  private @Nullable TableChunk keptChunk;

  /** Makes a body that is not bound. */
  protected PerEntitySystem() {}

  /** Asks for the rows. The other methods know each of the components by its position here. */
  protected final void select(SystemContext context, QuerySpec spec, Class<?>... components) {
    rows = context.rows(spec);
    ticks = rows.ticks();
    stores = new ComponentStore<?>[components.length];
    for (int i = 0; i < components.length; i++) {
      stores[i] = rows.store(components[i]);
    }
  }

  /** The store of a component. */
  protected final ComponentStore<?> store(int component) {
    return stores[component];
  }

  /** The column that holds a component for a table's entities. */
  protected final Column<?> column(int component, Table table) {
    return stores[component].column(table);
  }

  /** The column of a component that is kept in tables, or null if this table has none. */
  protected final @Nullable Column<?> columnIfPresent(int component, Table table) {
    return stores[component].slot(table, 0) < 0 ? null : column(component, table);
  }

  /** The view that the loop has kept under this number, or null. */
  protected final @Nullable View<?, ?> keptView(int number) {
    return number < keptViews.length ? keptViews[number] : null;
  }

  /** Keeps a view for later runs, and returns it. */
  protected final <V extends View<?, ?>> V keepView(int number, V view) {
    keptViews = Arrays.copyOf(keptViews, Math.max(keptViews.length, number + 1));
    keptViews[number] = view;
    return view;
  }

  /** The one chunk of a loop that keeps its views. */
  protected final TableChunk keptChunk() {
    if (keptChunk == null) {
      keptChunk = new TableChunk();
    }
    return keptChunk;
  }

  /** An array that holds the entities of these rows, for a loop on one thread. */
  protected final Entity[] keptEntities(Table table, int from, int to) {
    if (table.id() >= entitiesByTable.length) {
      entitiesByTable = Arrays.copyOf(entitiesByTable, 2 * table.id() + 1);
    }
    EntityRows kept = entitiesByTable[table.id()];
    if (kept == null) {
      kept = new EntityRows();
      entitiesByTable[table.id()] = kept;
    }
    return kept.refresh(table, from, to, rows.keptEntities());
  }

  /** Wraps what the method threw, naming the entity at which it did. */
  protected final RuntimeException failure(Table table, int row, Exception cause) {
    return rows.failure(table, row, cause);
  }

  /** Marks the rows that a loop wrote, from {@code from} to the row at which it ended or failed. */
  protected final void markSwept(Column<?> column, int from, int row, int to) {
    column.markChanged(from, Math.min(row + 1, to), ticks.now());
  }

  @Override
  public @Nullable Object run(@Nullable Object input) {
    visitRows();
    return null;
  }

  /** Calls the loop for all rows that match, on this thread. */
  protected final void visitRows() {
    for (Cursor cursor : cursors) {
      cursor.beginRows();
    }
    try {
      rows.forEachRun(this);
    } finally {
      for (Cursor cursor : cursors) {
        cursor.endRows();
      }
    }
  }

  /** Takes the system's readers, once it has asked for all of its parameters. */
  protected final void shareCursors(SystemContext context) {
    cursors = context.cursors().toArray(NO_CURSORS);
  }

  /** Shows the next entity the same messages and removals as the first. */
  protected final void rewindCursors() {
    for (Cursor cursor : cursors) {
      cursor.rewind();
    }
  }
}
