package dev.covey.remote.internal.method;

import dev.covey.ecs.ChildOf;
import dev.covey.ecs.Children;
import dev.covey.ecs.Entity;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.reflect.ReflectType;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.wire.Wire;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Changes entities. Each method reads and checks its whole request before it touches the world. */
final class EntityChanges {
  private final Wire wire;
  private final World world;

  EntityChanges(Wire wire) {
    this.wire = wire;
    this.world = wire.world();
  }

  Object spawn(@Nullable Object given) {
    Object[] values = read(Params.of(given).map("components"), null);
    Map<String, Object> result = new HashMap<>();
    change(() -> result.put("entity", wire.numberOf(world.spawn(values))));
    return result;
  }

  void insert(@Nullable Object given) {
    Params params = Params.of(given);
    Map<?, ?> components = params.map("components");
    Entity entity = wire.livingEntity(params.value("entity"));
    Object[] values = read(components, entity);
    change(() -> world.insert(entity, values));
  }

  void remove(@Nullable Object given) {
    Params params = Params.of(given);
    List<String> paths = params.texts("components");
    Entity entity = wire.livingEntity(params.value("entity"));
    List<Class<?>> types =
        paths.stream()
            .<Class<?>>map(path -> NamedComponent.require(wire, path).javaClass())
            .toList();
    change(() -> RemoteDoor.of(world).removeAll(entity, types));
  }

  void despawn(@Nullable Object given) {
    Entity entity = wire.livingEntity(Params.of(given).value("entity"));
    Runnable despawn = ifAlive(entity, () -> world.despawn(entity));
    // In Bevy 0.15 the children outlive their parent.
    changeAll(
        wire.version().minor() == 15
            ? List.of(() -> world.remove(entity, Children.class), despawn)
            : List.of(despawn));
  }

  void reparent(@Nullable Object given) {
    Params params = Params.of(given);
    Set<Entity> entities = new LinkedHashSet<>();
    params.list("entities").forEach(number -> entities.add(wire.livingEntity(number)));
    Entity parent =
        params.optional("parent") == null ? null : wire.livingEntity(params.value("parent"));
    for (Entity above = parent; above != null; above = parentOf(above)) {
      if (entities.contains(above)) {
        throw loop(above, ChildOf.class);
      }
    }
    changeAll(
        entities.stream().map(entity -> ifAlive(entity, () -> setParent(entity, parent))).toList());
  }

  void mutate(@Nullable Object given) {
    Params params = Params.of(given);
    String typePath = params.text("component");
    Mutation mutation = new Mutation(wire, params, RemoteException.COMPONENT_ERROR);
    Entity entity = wire.livingEntity(params.value("entity"));
    NamedComponent component = NamedComponent.require(wire, typePath);
    Object value = component.valueOn(wire, entity);
    if (RemoteDoor.of(world).typeOf(component.javaClass()).isImmutable()) {
      throw new RemoteException(
          RemoteException.COMPONENT_ERROR,
          typePath + " is immutable, so it cannot be changed in place. Insert a new value.");
    }
    change(() -> RemoteDoor.of(world).set(entity, mutation.apply(component.type(), value)));
  }

  /** The values for an entity, which is null if it is yet to be spawned. */
  private Object[] read(Map<?, ?> components, @Nullable Entity entity) {
    List<Object> values = new ArrayList<>();
    for (Map.Entry<?, ?> entry : components.entrySet()) {
      ReflectType<?> type = NamedComponent.require(wire, String.valueOf(entry.getKey())).type();
      Object value =
          Objects.requireNonNull(
              wire.read(type, entry.getValue(), RemoteException.COMPONENT_ERROR));
      Entity target = RemoteDoor.of(world).targetOf(value);
      if (target != null) {
        wire.requireAlive(target);
        if (entity != null && RemoteDoor.of(world).closesLoop(entity, value)) {
          throw loop(entity, value.getClass());
        }
      }
      values.add(value);
    }
    return values.toArray();
  }

  private @Nullable Entity parentOf(Entity entity) {
    return world.has(entity, ChildOf.class) ? world.get(entity, ChildOf.class).parent() : null;
  }

  private void setParent(Entity entity, @Nullable Entity parent) {
    if (parent == null) {
      world.remove(entity, ChildOf.class);
    } else {
      world.insert(entity, new ChildOf(parent));
    }
  }

  private RemoteException loop(Entity entity, Class<?> relationship) {
    return new RemoteException(
        RemoteException.SELF_REPARENT,
        "Entity %s would become its own ancestor through %s. Choose a target that is neither it nor below it."
            .formatted(wire.label(entity), wire.pathOf(relationship)));
  }

  /** An observer of an earlier step may have despawned the entity. */
  private Runnable ifAlive(Entity entity, Runnable step) {
    return () -> {
      if (world.isAlive(entity)) {
        step.run();
      }
    };
  }

  /** A hook or an observer that fails at one step must not leave the request half done. */
  private static void changeAll(List<Runnable> steps) {
    RemoteException first = null;
    for (Runnable step : steps) {
      try {
        change(step);
      } catch (RemoteException e) {
        first = first == null ? e : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private static void change(Runnable change) {
    Replies.change(RemoteException.COMPONENT_ERROR, change);
  }
}
