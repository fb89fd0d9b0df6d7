package dev.covey.ecs;

import dev.covey.reflect.Dynamic;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Type data that reads and writes the components of a bundle together. Every registry has it for a
 * record marked {@code @Bundle} and {@code @Reflect} that is not opaque and whose fields are
 * reflected and not nullable. An ignored field is no part of it.
 *
 * <p>A value or a patch may be the bundle itself or a {@link Dynamic}. A call that throws has
 * changed nothing; the exceptions are those of {@link World} and of {@link ReflectType}.
 */
public final class ReflectBundle {
  private final ReflectedValues<?> values;
  private final BundleParts<?> parts;

  private ReflectBundle(ReflectedValues<?> values, BundleParts<?> parts) {
    this.values = values;
    this.parts = parts;
  }

  /** Makes the data for a type, or null if it is no bundle. Registries call this themselves. */
  public static @Nullable ReflectBundle derive(ReflectType<?> type, TypeRegistry registry) {
    BundleParts<?> parts = BundleParts.of(type, registry);
    return parts == null ? null : new ReflectBundle(new ReflectedValues<>(type, registry), parts);
  }

  /** The bundle's type. */
  public ReflectType<?> type() {
    return values.type();
  }

  /** The components in field order, with those of nested bundles in their place. */
  public List<ReflectComponent> components() {
    return parts.components();
  }

  /** Whether the entity has every component. */
  public boolean has(World world, Entity entity) {
    return components().stream().allMatch(component -> component.has(world, entity));
  }

  /** A bundle made of the entity's components, of which it must have all. */
  public Object get(World world, Entity entity) {
    return parts.read(world, entity);
  }

  /** A dynamic copy of the entity's components, in the bundle's shape. */
  public Dynamic getDynamic(World world, Entity entity) {
    return values.toDynamic(get(world, entity));
  }

  /** Adds the components and what they require in one step, replacing those the entity has. */
  public void insert(World world, Entity entity, Object value) {
    world.insert(entity, parts.split(values.build(value), null).toArray());
  }

  /** Patches the components that the patch names and marks them changed. The entity needs all. */
  public void apply(World world, Entity entity, Object patch) {
    Dynamic dynamic = values.toDynamic(patch);
    Object patched = values.patch(get(world, entity), dynamic);
    world.core.changes().set(entity.bits(), parts.split(patched, dynamic).toArray());
  }

  /** Takes those of the components that the entity has, and returns whether it had any. */
  public boolean remove(World world, Entity entity) {
    return world.remove(entity, type().key().rawType());
  }

  /** Inserts deep clones on an entity of this or another world. Entity ids in them are kept. */
  public void copy(World from, Entity source, World to, Entity target) {
    insert(to, target, values.copy(get(from, source)));
  }

  /** The type path. */
  @Override
  public String toString() {
    return type().typePath();
  }
}
