package dev.covey.ecs.spi;

import dev.covey.ecs.Chunk;
import dev.covey.ecs.Entity;
import org.jspecify.annotations.Nullable;

/** The chunk that a system's loop hands out. */
public final class TableChunk implements Chunk {
  private @Nullable Table table;
  private int from;
  private int to;

  /** Starts with no rows. */
  public TableChunk() {}

  /** Becomes these rows. */
  public Chunk aim(Table rows, int first, int end) {
    table = rows;
    from = first;
    to = end;
    return this;
  }

  @Override
  public int from() {
    return from;
  }

  @Override
  public int to() {
    return to;
  }

  @Override
  public Entity entity(int row) {
    if (table == null || row < from || row >= to) {
      throw new IndexOutOfBoundsException(
          "Row " + row + " is not in the chunk from " + from + " up to " + to + ".");
    }
    return table.entity(row);
  }
}
