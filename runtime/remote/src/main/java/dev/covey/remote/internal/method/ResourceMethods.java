package dev.covey.remote.internal.method;

import dev.covey.ecs.ReflectResource;
import dev.covey.ecs.World;
import dev.covey.ecs.internal.door.RemoteDoor;
import dev.covey.reflect.TypeRegistry;
import dev.covey.remote.RemoteException;
import dev.covey.remote.internal.wire.Wire;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and changes resources. */
final class ResourceMethods {
  private static final int ERROR = RemoteException.RESOURCE_ERROR;

  private final Wire wire;
  private final World world;

  ResourceMethods(Wire wire) {
    this.wire = wire;
    this.world = wire.world();
  }

  Object list() {
    return Stream.concat(
            world.typeRegistry().typesWith(ReflectResource.class).stream(),
            ReflectResource.allIn(world).stream().map(ReflectResource::type))
        .map(wire::pathOf)
        .distinct()
        .sorted()
        .toList();
  }

  Object get(@Nullable Object given) {
    ReflectResource resource = named(Params.of(given));
    return Map.of("value", wire.write(resource.type(), valueOf(resource), ERROR));
  }

  void insert(@Nullable Object given) {
    Params params = Params.of(given);
    Object json = params.value("value");
    ReflectResource resource = named(params);
    Object value = Objects.requireNonNull(wire.read(resource.type(), json, ERROR));
    Replies.change(ERROR, () -> resource.insert(world, value));
  }

  void remove(@Nullable Object given) {
    named(Params.of(given)).remove(world);
  }

  void mutate(@Nullable Object given) {
    Params params = Params.of(given);
    Mutation mutation = new Mutation(wire, params, ERROR);
    ReflectResource resource = named(params);
    Object value = valueOf(resource);
    Replies.change(ERROR, () -> resource.insert(world, mutation.apply(resource.type(), value)));
  }

  private ReflectResource named(Params params) {
    String path = params.text("resource");
    TypeRegistry registry = world.typeRegistry();
    return registry
        .find(path)
        .flatMap(type -> registry.data(type, ReflectResource.class))
        .or(() -> present(path))
        .orElseThrow(() -> Replies.unknown(ERROR, "Resource", path));
  }

  /** The registry lists a generic resource only if some field has its type. */
  private Optional<ReflectResource> present(String path) {
    return ReflectResource.allIn(world).stream()
        .filter(resource -> wire.pathOf(resource.type()).equals(path))
        .findFirst();
  }

  private Object valueOf(ReflectResource resource) {
    if (resource.has(world)) {
      return resource.get(world);
    }
    boolean known =
        wire.version().minor() < 19 || RemoteDoor.of(world).hasEverHad(resource.type().key());
    throw new RemoteException(
        known ? RemoteException.RESOURCE_NOT_PRESENT : ERROR,
        "Resource `" + wire.pathOf(resource.type()) + "` not present in the world");
  }
}
