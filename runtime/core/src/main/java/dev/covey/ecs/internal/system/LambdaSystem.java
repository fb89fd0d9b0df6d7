package dev.covey.ecs.internal.system;

import dev.covey.ecs.On;
import dev.covey.ecs.SystemDescriptor;
import dev.covey.ecs.SystemParameters;
import dev.covey.ecs.spi.SystemBody;
import dev.covey.ecs.spi.SystemContext;
import dev.covey.ecs.spi.SystemFactory;
import dev.covey.reflect.TypeKey;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Makes a system from a user's lambda. Two with the same lambda are equal, so that a cached
 * one-shot system is found again.
 *
 * @param <B> what the lambda returns
 */
public record LambdaSystem<B>(
    Function<SystemParameters, ? extends B> setUp,
    Function<B, SystemBody> adapter,
    boolean observes)
    implements SystemFactory {
  // Each is one object, which takes part in equality.
  private static final Function<Runnable, SystemBody> RUNS = LambdaSystem::running;
  private static final Function<BooleanSupplier, SystemBody> ASKS = LambdaSystem::asking;

  public LambdaSystem {
    Objects.requireNonNull(setUp, "setUp");
  }

  public static SystemDescriptor<Void, Void> system(
      String name, Function<SystemParameters, Runnable> setUp) {
    return new SystemConfig<>(
        checked(name), new LambdaSystem<>(setUp, RUNS, false), List.of(), List.of());
  }

  public static SystemDescriptor<Void, Boolean> condition(
      String name, Function<SystemParameters, BooleanSupplier> setUp) {
    return new SystemConfig<>(
        checked(name), new LambdaSystem<>(setUp, ASKS, false), List.of(), List.of());
  }

  @SuppressWarnings("unchecked") // An observer's input is the On of its own event.
  public static <E> SystemDescriptor<On<E>, Void> observer(
      String name,
      TypeKey<E> event,
      List<Class<?>> components,
      Function<SystemParameters, Consumer<On<E>>> setUp) {
    Function<Consumer<On<E>>, SystemBody> observes =
        body ->
            input -> {
              body.accept((On<E>) Objects.requireNonNull(input));
              return null;
            };
    return new SystemConfig<>(
        checked(name),
        new LambdaSystem<>(setUp, observes, true),
        new SystemConfig.Observed(Objects.requireNonNull(event, "event"), List.copyOf(components)));
  }

  @Override
  public SystemBody create(SystemContext context) {
    SystemSetup setup = (SystemSetup) context;
    LambdaParameters parameters = new LambdaParameters(setup, observes);
    B body = setUp.apply(parameters);
    parameters.settle();
    return adapter.apply(
        Objects.requireNonNull(
            body, () -> "The set-up of " + setup.name() + " gave null. Return its body."));
  }

  private static SystemBody running(Runnable body) {
    return input -> {
      body.run();
      return null;
    };
  }

  private static SystemBody asking(BooleanSupplier body) {
    return input -> body.getAsBoolean();
  }

  private static String checked(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException(
          "A system needs a name, by which errors and orders know it.");
    }
    return name;
  }
}
