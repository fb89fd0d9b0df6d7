package dev.covey.ecs.spi;

import dev.covey.ecs.MessageWriter;
import org.jspecify.annotations.Nullable;

/**
 * Writes to a queue.
 *
 * @param <T> the message type
 */
public class QueueWriter<T> implements MessageWriter<T> {
  private final MessageQueue<T> queue;

  /** Writes to {@code queue}. */
  protected QueueWriter(MessageQueue<T> queue) {
    this.queue = queue;
  }

  @Override
  public long write(T message) {
    queue.column().set(freeSlot(), checked(message));
    return commit();
  }

  @Override
  public final long writeAll(Iterable<? extends T> messages) {
    long first = queue.nextId();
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

  /** The slot to store the next message in. */
  protected final int freeSlot() {
    return queue.freeSlot();
  }

  /** Counts the stored message as written, and returns its id. */
  protected final long commit() {
    return queue.commit();
  }
}
