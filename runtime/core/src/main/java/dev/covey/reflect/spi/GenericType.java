package dev.covey.reflect.spi;

import dev.covey.reflect.ReflectType;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The {@code TYPE} of a generic class, which makes one reflected type for each instantiation. */
public final class GenericType {
  private final List<Boolean> reflectedParameters;
  private final Function<ReflectType<?>[], ReflectType<?>> factory;
  private final Map<List<ReflectType<?>>, ReflectType<?>> instances = new ConcurrentHashMap<>();

  /** Takes, for each type parameter, whether a reflected field uses it. */
  public GenericType(
      List<Boolean> reflectedParameters, Function<ReflectType<?>[], ReflectType<?>> factory) {
    this.reflectedParameters = List.copyOf(reflectedParameters);
    this.factory = factory;
  }

  /** For each type parameter, whether its argument must be a reflected type. */
  public List<Boolean> reflectedParameters() {
    return reflectedParameters;
  }

  /** The instantiation with these arguments. */
  public ReflectType<?> of(ReflectType<?>... arguments) {
    return instances.computeIfAbsent(List.of(arguments), _ -> factory.apply(arguments));
  }
}
