package dev.covey.ecs.spi;

import dev.covey.ecs.ReflectBundle;
import dev.covey.ecs.ReflectComponent;
import dev.covey.ecs.ReflectResource;
import dev.covey.reflect.TypeDataFactory;
import dev.covey.reflect.function.ReflectInterfaces;
import dev.covey.reflect.spi.TypeDataProvider;
import java.util.Map;

/** Gives every registry the type data of components, resources, bundles and interfaces. */
public final class WorldTypeData implements TypeDataProvider {
  /** Called by the service loader. */
  public WorldTypeData() {}

  @Override
  public Map<Class<?>, TypeDataFactory<?>> factories() {
    return Map.of(
        ReflectInterfaces.class,
        (type, registry) -> ReflectInterfaces.of(type),
        ReflectComponent.class,
        (type, registry) -> ReflectComponent.derive(type, registry),
        ReflectResource.class,
        (type, registry) -> ReflectResource.derive(type, registry),
        ReflectBundle.class,
        (type, registry) -> ReflectBundle.derive(type, registry));
  }
}
