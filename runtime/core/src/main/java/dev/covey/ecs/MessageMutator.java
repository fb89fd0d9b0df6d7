package dev.covey.ecs;

/**
 * Reads messages, changes them for later readers, and writes more.
 *
 * @param <T> the message type
 */
public interface MessageMutator<T> extends MessageReader<T>, MessageWriter<T> {
  /**
   * Replaces the message that {@link #read} handed out last.
   *
   * @throws IllegalStateException if it has handed out none
   */
  void replace(T message);
}
