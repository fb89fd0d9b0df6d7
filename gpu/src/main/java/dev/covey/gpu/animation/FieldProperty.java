package dev.covey.gpu.animation;

import dev.covey.ecs.Entity;
import dev.covey.ecs.Mut;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.World;
import dev.covey.reflect.BoundPath;
import dev.covey.reflect.ParsedPath;
import dev.covey.reflect.TypeRegistry;
import org.jspecify.annotations.Nullable;

/** A part of any reflected component. It reaches into the world, so it needs exclusive access. */
final class FieldProperty implements Property {
  private final World world;
  private final Entity entity;
  private final String component;
  private final String pathText;
  private @Nullable Class<Object> type;
  private @Nullable Bound bound;

  private record Bound(
      Mut<Object> access,
      BoundPath<Object> path,
      NumberShape shape,
      @Nullable StoredField stored) {}

  FieldProperty(World world, Entity entity, String component, String path) {
    this.world = world;
    this.entity = entity;
    this.component = component;
    this.pathText = path;
  }

  @Override
  public boolean isPresent() {
    return world.isAlive(entity) && world.has(entity, type());
  }

  @Override
  public Blend[] layout() {
    return bound().shape().layout;
  }

  @Override
  public void read(double[] numbers) {
    Bound to = bound();
    to.shape().read(to.path().get(to.access().peek()), numbers, 0);
  }

  @Override
  public void write(double[] numbers) {
    Bound to = bound();
    StoredField stored = to.stored();
    if (stored != null && stored.write(numbers)) {
      to.access().markChanged();
    } else {
      to.access().set(to.shape().write(to.path(), to.access().peek(), numbers));
    }
  }

  @SuppressWarnings("unchecked") // The component is only given back to its own reflection.
  private Class<Object> type() {
    if (type == null) {
      TypeRegistry registry = world.typeRegistry();
      ReflectComponent reflected =
          registry
              .find(component)
              .flatMap(found -> registry.data(found, ReflectComponent.class))
              .orElseThrow(() ->
                  new IllegalArgumentException(
                      "It is not a reflected component. Mark it @Component and @Reflect."));
      type = (Class<Object>) reflected.type().key().rawType();
    }
    return type;
  }

  private Bound bound() {
    if (bound == null) {
      BoundPath<Object> path = ParsedPath.parse(pathText).bind(world.typeRegistry().get(type()));
      Mut<Object> access = world.mut(entity, type());
      Object root = access.peek();
      NumberShape shape = NumberShape.of(path.typeIn(root), path.get(root));
      bound = new Bound(access, path, shape, StoredFields.find(access, path, shape));
    }
    return bound;
  }
}
