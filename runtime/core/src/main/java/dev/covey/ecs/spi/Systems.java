package dev.covey.ecs.spi;

import dev.covey.ecs.On;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.internal.system.SystemConfig;
import dev.covey.reflect.TypeKey;
import java.util.List;

/** Makes the descriptors of generated systems. */
public final class Systems {
  private Systems() {}

  /** Describes a system that runs after and before the systems with these qualified names. */
  public static <I, O> SystemDescriptor<I, O> describe(
      String name, SystemFactory factory, List<String> after, List<String> before) {
    return new SystemConfig<>(name, factory, after, before);
  }

  /** Describes an observer of {@code event}, on any of the components if some are given. */
  public static <E> SystemDescriptor<On<E>, Void> observer(
      String name, SystemFactory factory, TypeKey<E> event, List<Class<?>> components) {
    return new SystemConfig<>(
        name, factory, new SystemConfig.Observed(event, List.copyOf(components)));
  }
}
