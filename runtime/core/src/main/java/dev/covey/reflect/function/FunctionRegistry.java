package dev.covey.reflect.function;

import dev.covey.reflect.function.FunctionDefinitionException.Reason;
import dev.covey.reflect.function.spi.FunctionSource;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.internal.NearestName;
import dev.covey.reflect.spi.Facet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jspecify.annotations.Nullable;

/** Finds functions by name. It is safe to use from many threads, and takes no lock. */
public final class FunctionRegistry {
  private final Map<String, DynamicFunction> functions = new ConcurrentSkipListMap<>();

  /** Makes an empty registry. */
  public FunctionRegistry() {}

  /** A new registry of every {@code @ReflectFunction} method of the application. */
  public static FunctionRegistry discover() {
    return discover(Thread.currentThread().getContextClassLoader());
  }

  /**
   * A new registry of the {@code @ReflectFunction} methods that a loader sees.
   *
   * @throws FunctionDefinitionException if two classes claim one name
   */
  public static FunctionRegistry discover(@Nullable ClassLoader loader) {
    FunctionRegistry registry = new FunctionRegistry();
    Map<String, Class<?>> owners = new HashMap<>();
    for (Object companion : GeneratedTypes.visibleTo(loader).companions(Facet.FUNCTIONS)) {
      FunctionSource source = (FunctionSource) companion;
      Map<String, DynamicFunction> declared = DynamicFunction.byName(source.overloads());
      for (String name : declared.keySet()) {
        Class<?> first = owners.put(name, source.owner());
        if (first != null) {
          throw new FunctionDefinitionException(
              Reason.DUPLICATE_NAME,
              "%s and %s both have a function called %s. Change one @ReflectFunction's name."
                  .formatted(first.getName(), source.owner().getName(), name));
        }
      }
      registry.functions.putAll(declared);
    }
    return registry;
  }

  /**
   * Adds a function under its own name.
   *
   * @throws FunctionDefinitionException if it has none, or that name is taken
   */
  public FunctionRegistry register(DynamicFunction function) {
    String name = nameOf(function);
    DynamicFunction existing = functions.putIfAbsent(name, function);
    if (existing != null) {
      throw new FunctionDefinitionException(
          Reason.DUPLICATE_NAME,
          "The name %s is taken by %s. Use another, join the two with withOverload, or use replace."
              .formatted(name, existing));
    }
    return this;
  }

  /**
   * Adds a function under this name.
   *
   * @throws FunctionDefinitionException if the name is blank or taken
   */
  public FunctionRegistry register(String name, DynamicFunction function) {
    return register(function.withName(name));
  }

  /**
   * Adds a function, and returns the one that had its name.
   *
   * @throws FunctionDefinitionException if it has no name
   */
  public Optional<DynamicFunction> replace(DynamicFunction function) {
    return Optional.ofNullable(functions.put(nameOf(function), function));
  }

  /** The function with this name, if there is one. */
  public Optional<DynamicFunction> find(String name) {
    return Optional.ofNullable(functions.get(name));
  }

  /**
   * The function with this name.
   *
   * @throws CallException.NotFound if there is none
   */
  public DynamicFunction get(String name) {
    DynamicFunction function = functions.get(name);
    if (function == null) {
      throw new CallException.NotFound(
          name, "No function is called " + name + "." + NearestName.hint(name, functions.keySet()));
    }
    return function;
  }

  /** Every function, sorted by name. */
  public List<DynamicFunction> functions() {
    return List.copyOf(functions.values());
  }

  private static String nameOf(DynamicFunction function) {
    return function
        .name()
        .orElseThrow(() ->
            new FunctionDefinitionException(
                Reason.MISSING_NAME,
                function + " needs a name to be registered. Give it one with withName."));
  }
}
