package dev.covey.ecs.spi;

import dev.covey.ecs.MessageWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes to a queue.
 *
 * @param <T> the message type
 */
public class QueueWriter<T> implements MessageWriter<T> {
  private static final long NO_ID = -1;

  private final MessageQueue<T> queue;

  /** Writes to {@code queue}. */
  protected QueueWriter(MessageQueue<T> queue) {
    this.queue = queue;
  }

  @Override
  public long write(T message) {
    if (mustWait()) {
      return writeLater(message);
    }
    queue.column().set(slotFor(message), message);
    return commit();
  }

  @Override
  public final long writeAll(Iterable<? extends T> messages) {
    long first = mustWait() ? NO_ID : queue.nextId();
    for (T message : messages) {
      write(message);
    }
    return first;
  }

  /** Returns the message, unless it is null. */
  protected static <T> T checked(@Nullable T message) {
    if (message == null) {
      throw new IllegalArgumentException("null is not a message. Pass a value.");
    }
    return message;
  }

  /** Whether the message comes from a parallel loop, and so must go to {@link #writeLater}. */
  protected final boolean mustWait() {
    return queue.order.isInLoop();
  }

  /** Keeps the message until its loop is over. It has no id before then. */
  protected final long writeLater(T message) {
    queue.check(checked(message));
    queue.order.writeLater(this, message);
    return NO_ID;
  }

  /** The slot to store this message in, unless it {@link #mustWait}. */
  protected final int slotFor(T message) {
    checked(message);
    return queue.freeSlot();
  }

  /** The same for a writer that cannot keep its messages, whose threads therefore take turns. */
  protected final int freeSlot() {
    queue.order.awaitTurn();
    return queue.freeSlot();
  }

  /** Counts the stored message as written, and returns its id. */
  protected final long commit() {
    return queue.commit();
  }
}
