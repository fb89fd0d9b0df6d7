package dev.covey.ecs;

/**
 * Writes messages of one type.
 *
 * @param <T> the message type
 */
public interface MessageWriter<T> {
  /**
   * Writes a message and returns its id. The ids of each type count from 0. In a parallel loop the
   * message is written when the loop ends, in the order of the rows, and this returns -1.
   */
  long write(T message);

  /** Writes the messages under consecutive ids, and returns the first. */
  long writeAll(Iterable<? extends T> messages);
}
