package dev.covey.remote.internal.method;

import dev.covey.reflect.Kind;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.wire.Wire;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Triggers events and writes messages. */
final class EventMethods {
  private static final int ERROR = RemoteException.RESOURCE_ERROR;

  private final Wire wire;

  EventMethods(Wire wire) {
    this.wire = wire;
  }

  static ReflectType<?> eventType(Wire wire, Params params) {
    return named(wire, params.text("event"), Facet.EVENT, "Event");
  }

  void trigger(@Nullable Object given) {
    Params params = Params.of(given);
    Object event = read(eventType(wire, params), params);
    Replies.change(ERROR, () -> wire.world().trigger(event));
  }

  void writeMessage(@Nullable Object given) {
    Params params = Params.of(given);
    ReflectType<?> type = named(wire, params.text("message"), Facet.MESSAGE, "Message");
    Object message = read(type, params);
    Replies.change(ERROR, () -> write(type.key(), message));
  }

  @SuppressWarnings("unchecked") // The message was read as this type.
  private <T> void write(TypeKey<T> type, Object message) {
    wire.world().messageWriter(type).write((T) message);
  }

  /** No value stands for a struct with no field given. */
  private Object read(ReflectType<?> type, Params params) {
    Object json = Objects.requireNonNullElse(params.optional("value"), Map.of());
    return Objects.requireNonNull(wire.read(type, json, ERROR));
  }

  private static ReflectType<?> named(Wire wire, String path, Facet facet, String annotation) {
    return wire.world()
        .typeRegistry()
        .find(path)
        .filter(
            type -> type.kind() != Kind.OPTIONAL && GeneratedTypes.has(facet, type.key().rawType()))
        .orElseThrow(() -> Replies.unknown(ERROR, annotation, path));
  }
}
