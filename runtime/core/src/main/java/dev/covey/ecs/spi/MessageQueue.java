package dev.covey.ecs.spi;

import dev.covey.ecs.MessageBuffer;
import dev.covey.ecs.MessageReader;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * The kept messages of one type: a ring in which a message's slot is the low bits of its id.
 *
 * @param <T> the message type
 */
public final class MessageQueue<T> implements MessageBuffer<T> {
  private static final int FIRST_CAPACITY = 16;
  private static final int MAX_CAPACITY = 1 << 28;

  final RowOrder order;
  private final MessageType<T> type;
  private final Column<T> column;
  private final QueueWriter<T> writer;
  private final boolean holdsObjects;
  private int capacity = FIRST_CAPACITY;
  private long oldestId;
  private long firstIdSinceSwap;
  private long nextId;
  private boolean automaticSwap = true;

  /** Makes an empty queue, whose first message will have this id. */
  public MessageQueue(MessageType<T> type, long firstId) {
    this(type, firstId, RowOrder.NONE);
  }

  /** Makes an empty queue that the threads of a world's parallel loops can write to. */
  public MessageQueue(MessageType<T> type, long firstId, RowOrder order) {
    this.order = order;
    oldestId = firstId;
    firstIdSinceSwap = firstId;
    nextId = firstId;
    this.type = type;
    this.column = type.newColumn();
    column.resizeValues(capacity);
    boolean objects = false;
    for (Object array : column.arrays()) {
      objects |= array instanceof Object[];
    }
    this.holdsObjects = objects;
    this.writer = type.newWriter(this);
  }

  /** The column that holds the messages. */
  public Column<T> column() {
    return column;
  }

  /** The queue's writer. */
  public QueueWriter<T> writer() {
    return writer;
  }

  /** Makes a reader that starts at the oldest message kept. */
  public QueueReader<T> newReader() {
    return type.newReader(this);
  }

  @Override
  public MessageReader<T> readerFromNow() {
    QueueReader<T> reader = newReader();
    reader.clear();
    return reader;
  }

  /** Swaps, unless the user has taken that over. */
  public void swapIfAutomatic() {
    if (automaticSwap) {
      swap();
    }
  }

  @Override
  public void setAutomaticSwap(boolean automatic) {
    automaticSwap = automatic;
  }

  @Override
  public void swap() {
    dropBefore(firstIdSinceSwap);
  }

  @Override
  public List<T> swapAndDrain() {
    return drainBefore(firstIdSinceSwap);
  }

  @Override
  public void clear() {
    dropBefore(nextId);
  }

  @Override
  public List<T> drain() {
    return drainBefore(nextId);
  }

  @Override
  public int count() {
    return (int) (nextId - oldestId);
  }

  @Override
  public boolean isEmpty() {
    return nextId == oldestId;
  }

  @Override
  public T get(long id) {
    if (id < oldestId || id >= nextId) {
      String kept =
          isEmpty()
              ? "None is kept."
              : "The kept ids are " + oldestId + " to " + (nextId - 1) + ".";
      throw new NoSuchElementException("There is no " + type + " with the id " + id + ". " + kept);
    }
    return column.get(slotOf(id));
  }

  @Override
  public String toString() {
    return type + " messages";
  }

  @Override
  public long oldestId() {
    return oldestId;
  }

  @Override
  public long nextId() {
    return nextId;
  }

  void check(T message) {
    type.check(message);
  }

  int slotOf(long id) {
    return (int) id & (capacity - 1);
  }

  /** The slot for the next message, which does not count until {@link #commit}. */
  int freeSlot() {
    if (nextId - oldestId == capacity) {
      grow();
    }
    return slotOf(nextId);
  }

  long commit() {
    return nextId++;
  }

  private List<T> drainBefore(long end) {
    List<T> drained = new ArrayList<>((int) (end - oldestId));
    for (long id = oldestId; id < end; id++) {
      drained.add(column.get(slotOf(id)));
    }
    dropBefore(end);
    return drained;
  }

  private void dropBefore(long end) {
    for (long id = oldestId; holdsObjects && id < end; id++) {
      column.release(slotOf(id));
    }
    oldestId = end;
    firstIdSinceSwap = nextId;
  }

  private void grow() {
    if (capacity == MAX_CAPACITY) {
      throw new IllegalStateException(
          "There are " + capacity + " " + type + " messages waiting, which is the limit.");
    }
    int oldMask = capacity - 1;
    column.resizeValues(capacity * 2);
    capacity *= 2;
    for (long id = oldestId; id < nextId; id++) {
      int oldSlot = (int) id & oldMask;
      if (slotOf(id) != oldSlot) {
        column.copyValue(oldSlot, column, slotOf(id));
        column.release(oldSlot);
      }
    }
  }
}
