package dev.covey.ecs.internal.resource;

import dev.covey.ecs.MessageMutator;
import dev.covey.ecs.spi.QueueReader;
import dev.covey.ecs.spi.QueueWriter;

/** A reader and a writer of one queue, as one parameter. */
public record QueueMutator<T>(QueueReader<T> reader, QueueWriter<T> writer)
    implements MessageMutator<T> {
  @Override
  public Iterable<T> read() {
    return reader.read();
  }

  @Override
  public long lastId() {
    return reader.lastId();
  }

  @Override
  public int count() {
    return reader.count();
  }

  @Override
  public boolean isEmpty() {
    return reader.isEmpty();
  }

  @Override
  public void clear() {
    reader.clear();
  }

  @Override
  public long missed() {
    return reader.missed();
  }

  @Override
  public long write(T message) {
    return writer.write(message);
  }

  @Override
  public long writeAll(Iterable<? extends T> messages) {
    return writer.writeAll(messages);
  }

  @Override
  public void replace(T message) {
    reader.replaceLast(message);
  }
}
