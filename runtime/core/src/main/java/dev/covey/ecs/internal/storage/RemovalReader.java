package dev.covey.ecs.internal.storage;

import dev.covey.ecs.Entity;
import dev.covey.ecs.RemovedComponents;
import dev.covey.ecs.spi.Cursor;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** A cursor into a removal log. It is its own iterator, so that reading allocates none. */
final class RemovalReader<T> implements RemovedComponents<T>, Iterator<Entity>, Cursor {
  private final RemovalLog log;

  @SuppressWarnings("UnnecessaryLambda") // Kept, so that read() allocates nothing.
  private final Iterable<Entity> unread = () -> this;

  private long cursor;
  private long rowsStart;
  private long rowsFurthest;
  private long rowsEnd = Long.MAX_VALUE;

  RemovalReader(RemovalLog log) {
    this.log = log;
    this.cursor = log.start();
    log.noteReader();
  }

  @Override
  public Iterable<Entity> read() {
    cursor = firstUnread();
    return unread;
  }

  @Override
  public int count() {
    return (int) (newest() - firstUnread());
  }

  @Override
  public boolean isEmpty() {
    return !hasNext();
  }

  @Override
  public void clear() {
    cursor = newest();
  }

  @Override
  public long missed() {
    return firstUnread() - cursor;
  }

  @Override
  public boolean hasNext() {
    return firstUnread() < newest();
  }

  @Override
  public Entity next() {
    if (!hasNext()) {
      throw new NoSuchElementException("No removal is unread");
    }
    cursor = firstUnread() + 1;
    return Entity.fromBits(log.entity(cursor - 1));
  }

  @Override
  public void beginRows() {
    rowsStart = cursor;
    rowsFurthest = cursor;
    rowsEnd = log.end();
  }

  @Override
  public void rewind() {
    rowsFurthest = Math.max(rowsFurthest, cursor);
    cursor = rowsStart;
  }

  @Override
  public void endRows() {
    cursor = Math.max(rowsFurthest, cursor);
    rowsEnd = Long.MAX_VALUE;
  }

  private long newest() {
    return Math.min(log.end(), rowsEnd);
  }

  private long firstUnread() {
    return Math.max(cursor, log.start());
  }
}
