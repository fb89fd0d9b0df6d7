package dev.covey.remote.internal.method;

import dev.covey.ecs.Entity;
import dev.covey.ecs.ReflectComponent;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.RawJson;
import dev.covey.remote.internal.wire.ValuePrinter;
import dev.covey.remote.internal.wire.Wire;
import org.jspecify.annotations.Nullable;

/** A reflected component, with the path by which the client knows it. */
record NamedComponent(String path, ReflectType<?> type) {
  static @Nullable NamedComponent find(Wire wire, String path) {
    TypeRegistry registry = wire.world().typeRegistry();
    return registry
        .find(path)
        .filter(type -> registry.data(type, ReflectComponent.class).isPresent())
        .map(type -> new NamedComponent(path, type))
        .orElse(null);
  }

  static NamedComponent require(Wire wire, String path) {
    NamedComponent found = find(wire, path);
    if (found == null) {
      throw Replies.unknown(RemoteException.COMPONENT_ERROR, "Component", path);
    }
    return found;
  }

  Class<?> javaClass() {
    return type.key().rawType();
  }

  /** The entity's value; -23403 if it has none. */
  Object valueOn(Wire wire, Entity entity) {
    if (!wire.world().has(entity, javaClass())) {
      throw new RemoteException(
          RemoteException.COMPONENT_NOT_PRESENT,
          "Component `" + path + "` not present in Entity " + wire.label(entity));
    }
    return wire.world().get(entity, javaClass());
  }

  RawJson print(Object value, ValuePrinter printer) {
    return printer.print(type, value, RemoteException.COMPONENT_ERROR);
  }
}
