package dev.covey.ecs.internal.resource;

import dev.covey.ecs.MessageBuffer;
import dev.covey.ecs.internal.Companions;
import dev.covey.ecs.spi.MessageQueue;
import dev.covey.ecs.spi.RowOrder;
import dev.covey.reflect.TypeKey;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A world's message queues, each made when a system or a caller first names its type. */
public final class Messages {
  private final Map<TypeKey<?>, MessageQueue<?>> byType = new HashMap<>();
  private final List<MessageQueue<?>> queues = new ArrayList<>();

  private final RowOrder order;
  private long firstId;

  public Messages(RowOrder order) {
    this.order = order;
  }

  /** Sets the first id of the queues that are not made yet. */
  public void startAt(long id) {
    firstId = id;
  }

  @SuppressWarnings("unchecked") // Each queue is filed under its own key.
  public <T> MessageQueue<T> queue(TypeKey<T> type) {
    MessageQueue<?> queue = byType.get(type);
    if (queue == null) {
      queue = new MessageQueue<>(Companions.message(type), firstId, order);
      byType.put(type, queue);
      queues.add(queue);
    }
    return (MessageQueue<T>) queue;
  }

  public void swap() {
    for (int i = 0; i < queues.size(); i++) {
      queues.get(i).swapIfAutomatic();
    }
  }

  public <T> MessageBuffer<T> buffer(TypeKey<T> type) {
    return queue(type);
  }
}
