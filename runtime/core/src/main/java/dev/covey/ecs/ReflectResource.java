package dev.covey.ecs;

import dev.covey.ecs.internal.resource.ResourceCell;
import dev.covey.reflect.Dynamic;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.spi.Facet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Type data that reads and writes a resource whose class the caller does not know. Every registry
 * has it for a type marked {@code @Resource} and {@code @Reflect}, and for each instantiation of a
 * generic one.
 *
 * <p>A value or a patch may be the resource itself or a {@link Dynamic}. A call that throws has
 * changed nothing; the exceptions are those of {@link World} and of {@link ReflectType}.
 */
public final class ReflectResource {
  private final ReflectedValues<?> values;

  private ReflectResource(ReflectType<?> type, TypeRegistry registry) {
    this.values = new ReflectedValues<>(type, registry);
  }

  /** The world's resources that its registry reflects, sorted by type path. */
  public static List<ReflectResource> allIn(World world) {
    TypeRegistry registry = world.typeRegistry();
    return world.resourceTypes().stream()
        .flatMap(key -> registry.find(key).stream())
        .flatMap(type -> registry.data(type, ReflectResource.class).stream())
        .sorted(Comparator.comparing(data -> data.type().typePath()))
        .toList();
  }

  /** Makes the data for a type, or null if it is no resource. Registries call this themselves. */
  public static @Nullable ReflectResource derive(ReflectType<?> type, TypeRegistry registry) {
    return ReflectedValues.isReflected(Facet.RESOURCE, type, registry)
        ? new ReflectResource(type, registry)
        : null;
  }

  /** The resource's type. */
  public ReflectType<?> type() {
    return values.type();
  }

  /** Whether the world has the resource. */
  public boolean has(World world) {
    return cell(world).isPresent();
  }

  /** The world's resource. Reading does not mark it changed. */
  public Object get(World world) {
    return cell(world).get();
  }

  /** A dynamic copy of the world's resource. */
  public Dynamic getDynamic(World world) {
    return values.toDynamic(get(world));
  }

  /** Adds the resource, replacing the one that the world has. */
  public void insert(World world, Object value) {
    put(world, values.build(value));
  }

  /** Patches the world's resource and marks it changed. Fields that the patch lacks stay. */
  public void apply(World world, Object patch) {
    put(world, values.patch(get(world), patch));
  }

  /** Patches the resource if the world has it, and inserts it otherwise. */
  public void applyOrInsert(World world, Object value) {
    if (has(world)) {
      apply(world, value);
    } else {
      insert(world, value);
    }
  }

  /** Drops the resource, and returns whether there was one. */
  public boolean remove(World world) {
    return world.removeResource(type().key());
  }

  /** Inserts a deep clone into another world. Entity ids in it are kept. */
  public void copy(World from, World to) {
    put(to, values.copy(get(from)));
  }

  /** The type path. */
  @Override
  public String toString() {
    return type().typePath();
  }

  private void put(World world, Object resource) {
    cell(world).put(resource, world.core.clock().tick());
  }

  private ResourceCell<?> cell(World world) {
    return world.core.resources().cell(type().key());
  }
}
