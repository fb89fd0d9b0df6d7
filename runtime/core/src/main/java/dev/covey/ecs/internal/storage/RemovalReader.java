package dev.covey.ecs.internal.storage;

import dev.covey.ecs.Entity;
import dev.covey.ecs.RemovedComponents;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** A cursor into a removal log. It is its own iterator, so that reading allocates none. */
final class RemovalReader<T> implements RemovedComponents<T>, Iterator<Entity> {
  private final RemovalLog log;

  @SuppressWarnings("UnnecessaryLambda") // Kept, so that read() allocates nothing.
  private final Iterable<Entity> unread = () -> this;

  private long cursor;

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
    return (int) (log.end() - firstUnread());
  }

  @Override
  public boolean isEmpty() {
    return !hasNext();
  }

  @Override
  public void clear() {
    cursor = log.end();
  }

  @Override
  public long missed() {
    return firstUnread() - cursor;
  }

  @Override
  public boolean hasNext() {
    return firstUnread() < log.end();
  }

  @Override
  public Entity next() {
    if (!hasNext()) {
      throw new NoSuchElementException("No removal is unread");
    }
    cursor = firstUnread() + 1;
    return Entity.fromBits(log.entity(cursor - 1));
  }

  private long firstUnread() {
    return Math.max(cursor, log.start());
  }
}
