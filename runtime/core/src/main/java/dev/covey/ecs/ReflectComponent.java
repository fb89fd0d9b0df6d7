package dev.covey.ecs;

import dev.covey.reflect.Dynamic;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.spi.Facet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Type data that reads and writes a component whose class the caller does not know. Every registry
 * has it for a type marked {@code @Component} and {@code @Reflect}.
 *
 * <p>A value or a patch may be the component itself or a {@link Dynamic}. A call that throws has
 * changed nothing; the exceptions are those of {@link World} and of {@link ReflectType}.
 */
public final class ReflectComponent {
  private final ReflectedValues<?> values;
  private final Class<?> component;

  private ReflectComponent(ReflectType<?> type, TypeRegistry registry) {
    this.values = new ReflectedValues<>(type, registry);
    this.component = type.key().rawType();
  }

  /** The entity's components that the world's registry reflects, sorted by type path. */
  public static List<ReflectComponent> allOn(World world, Entity entity) {
    return world.componentTypes(entity).stream()
        .flatMap(type -> world.typeRegistry().data(type, ReflectComponent.class).stream())
        .sorted(Comparator.comparing(data -> data.type().typePath()))
        .toList();
  }

  /** Makes the data for a type, or null if it is no component. Registries call this themselves. */
  public static @Nullable ReflectComponent derive(ReflectType<?> type, TypeRegistry registry) {
    return type.typeArguments().isEmpty()
            && ReflectedValues.isReflected(Facet.COMPONENT, type, registry)
        ? new ReflectComponent(type, registry)
        : null;
  }

  /** The component's type. */
  public ReflectType<?> type() {
    return values.type();
  }

  /** Whether the entity has the component. */
  public boolean has(World world, Entity entity) {
    return world.has(entity, component);
  }

  /** The entity's component. Reading does not mark it changed. */
  public Object get(World world, Entity entity) {
    return world.get(entity, component);
  }

  /** A dynamic copy of the entity's component. */
  public Dynamic getDynamic(World world, Entity entity) {
    return values.toDynamic(get(world, entity));
  }

  /** Adds the component and what it requires, replacing the one that the entity has. */
  public void insert(World world, Entity entity, Object value) {
    world.insert(entity, values.build(value));
  }

  /** Patches the entity's component and marks it changed. Fields that the patch lacks stay. */
  public void apply(World world, Entity entity, Object patch) {
    world.core.changes().set(entity.bits(), values.patch(get(world, entity), patch));
  }

  /** Patches the component if the entity has it, and inserts it otherwise. */
  public void applyOrInsert(World world, Entity entity, Object value) {
    if (has(world, entity)) {
      apply(world, entity, value);
    } else {
      insert(world, entity, value);
    }
  }

  /** Takes the component from the entity, and returns whether it had one. */
  public boolean remove(World world, Entity entity) {
    return world.remove(entity, component);
  }

  /** Inserts a deep clone on an entity of this or another world. Entity ids in it are kept. */
  public void copy(World from, Entity source, World to, Entity target) {
    to.insert(target, values.copy(get(from, source)));
  }

  /** The type path. */
  @Override
  public String toString() {
    return type().typePath();
  }
}
