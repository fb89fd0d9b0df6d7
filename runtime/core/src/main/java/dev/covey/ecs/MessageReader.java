package dev.covey.ecs;

/**
 * Reads the messages of one type, each once. A message is kept for two buffer swaps, so a system
 * that runs every frame misses none.
 *
 * @param <T> the message type
 */
public interface MessageReader<T> {
  /** The unread messages, oldest first. Those that a loop does not reach stay unread. */
  Iterable<T> read();

  /**
   * The id of the message that {@link #read} handed out last.
   *
   * @throws IllegalStateException if it has handed out none
   */
  long lastId();

  /** How many messages are unread. */
  int count();

  /** Whether no message is unread. */
  boolean isEmpty();

  /** Counts every message as read. */
  void clear();

  /** How many unread messages were dropped since this reader last read. */
  long missed();
}
