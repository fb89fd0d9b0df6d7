package dev.covey.ecs.spi;

/**
 * The generated companion of a message.
 *
 * @param <T> the message type
 */
public abstract class MessageType<T> extends StoredType<T> {
  /** Describes {@code javaClass}. */
  protected MessageType(Class<T> javaClass) {
    super(javaClass);
  }

  /** Makes a reader. A record has its own class, so that no message need be allocated. */
  public QueueReader<T> newReader(MessageQueue<T> queue) {
    return new QueueReader<>(queue);
  }

  /** Makes a writer. A record has its own class, so that no message need be allocated. */
  public QueueWriter<T> newWriter(MessageQueue<T> queue) {
    return new QueueWriter<>(queue);
  }
}
