package dev.covey.ecs.spi;

import dev.covey.ecs.MessageReader;
import java.util.Iterator;
import java.util.NoSuchElementException;

/**
 * A cursor into a queue. It is its own iterator, so that reading allocates nothing.
 *
 * @param <T> the message type
 */
@SuppressWarnings("IterableAndIterator") // Each message is read once, however it is iterated.
public class QueueReader<T> implements MessageReader<T>, Iterable<T>, Iterator<T>, Cursor {
  private final MessageQueue<T> queue;
  private long cursor;
  private long rowsStart;
  private long rowsFurthest;
  private long rowsEnd = Long.MAX_VALUE;
  private long lastRead = -1;

  // Fixed when a loop starts, so that a system that writes as it reads comes to an end.
  private long end;

  /** Starts at the oldest message of {@code queue}. */
  protected QueueReader(MessageQueue<T> queue) {
    this.queue = queue;
    this.cursor = queue.oldestId();
  }

  @Override
  public final Iterable<T> read() {
    return this;
  }

  @Override
  public final Iterator<T> iterator() {
    end = newest();
    return this;
  }

  @Override
  public final boolean hasNext() {
    cursor = firstUnread();
    return cursor < end;
  }

  @Override
  public T next() {
    return queue.column().get(nextSlot());
  }

  @Override
  public final long lastId() {
    if (lastRead < 0) {
      throw new IllegalStateException("No message has been read. Take one from read() first.");
    }
    return lastRead;
  }

  @Override
  public final int count() {
    return (int) (newest() - firstUnread());
  }

  @Override
  public final boolean isEmpty() {
    return count() == 0;
  }

  @Override
  public final void clear() {
    cursor = newest();
  }

  @Override
  public final long missed() {
    return firstUnread() - cursor;
  }

  /** Replaces the message that was read last. */
  public final void replaceLast(T message) {
    if (lastRead < queue.oldestId()) {
      throw new IllegalStateException(
          "There is no message to replace. Take one from read() first.");
    }
    queue.column().set(queue.slotOf(lastRead), QueueWriter.checked(message));
  }

  /** Consumes a message and returns its slot. */
  protected final int nextSlot() {
    if (!hasNext()) {
      throw new NoSuchElementException("There are no more messages");
    }
    lastRead = cursor++;
    return queue.slotOf(lastRead);
  }

  @Override
  public final void beginRows() {
    rowsStart = cursor;
    rowsFurthest = cursor;
    rowsEnd = queue.nextId();
  }

  @Override
  public final void rewind() {
    rowsFurthest = Math.max(rowsFurthest, cursor);
    cursor = rowsStart;
  }

  @Override
  public final void endRows() {
    cursor = Math.max(rowsFurthest, cursor);
    rowsEnd = Long.MAX_VALUE;
  }

  private long newest() {
    return Math.min(queue.nextId(), rowsEnd);
  }

  private long firstUnread() {
    long oldest = queue.oldestId();
    return cursor < oldest ? oldest : cursor;
  }
}
