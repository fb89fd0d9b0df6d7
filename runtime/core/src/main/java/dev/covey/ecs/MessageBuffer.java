package dev.covey.ecs;

import java.util.List;
import java.util.NoSuchElementException;

/**
 * The kept messages of one type, for code that has the whole world. It has no cursor: looking at a
 * message does not consume it. The ids of messages that it drops are never used again, and readers
 * count those that they had not read as missed.
 *
 * @param <T> the message type
 */
public interface MessageBuffer<T> {
  /** How many messages are kept. */
  int count();

  /** Whether no message is kept. */
  boolean isEmpty();

  /** The id of the oldest kept message, or {@link #nextId} if there is none. */
  long oldestId();

  /** The id that the next message will get. */
  long nextId();

  /**
   * The message with this id.
   *
   * @throws NoSuchElementException if it was dropped or has not been written
   */
  T get(long id);

  /** A new reader that starts after the kept messages, and so sees only later ones. */
  MessageReader<T> readerFromNow();

  /** Swaps this type's buffers alone: drops the messages written before its previous swap. */
  void swap();

  /** As {@link #swap}, and returns the dropped messages, oldest first. */
  List<T> swapAndDrain();

  /** Drops all kept messages and returns them, oldest first. */
  List<T> drain();

  /** Drops all kept messages. */
  void clear();

  /**
   * Chooses whether {@link World#swapMessageBuffers}, and so an app, swaps this type. Turned off,
   * messages stay until they are swapped, drained or cleared here.
   */
  void setAutomaticSwap(boolean automatic);
}
