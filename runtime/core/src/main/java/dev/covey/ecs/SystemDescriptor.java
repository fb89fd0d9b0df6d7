package dev.covey.ecs;

import dev.covey.ecs.internal.system.LambdaSystem;
import dev.covey.reflect.TypeKey;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A system that can be added to a schedule, with its place in the order. It is immutable. The
 * processor writes one for each {@code @GameSystem}: {@code OrchardSystems.fall()}.
 *
 * @param <I> the system's input, or {@code Void}
 * @param <O> the system's result, or {@code Void}
 */
public interface SystemDescriptor<I, O> extends Orderable<SystemDescriptor<I, O>> {
  /**
   * Makes a system from a lambda, for one that depends on values known only at run time. The set-up
   * is called once each time that the system is added to a world. It asks for the parameters, and
   * returns the body that each run calls.
   *
   * <pre>{@code
   * app.addSystems(Update.class, SystemDescriptor.of("payRent", parameters -> {
   *   ResMut<Purse> purse = parameters.resMut(Purse.class);
   *   return () -> purse.get().coins -= rent;
   * }));
   * }</pre>
   *
   * @param name how errors, tools and orders know the system
   */
  static SystemDescriptor<Void, Void> of(String name, Function<SystemParameters, Runnable> setUp) {
    return LambdaSystem.system(name, setUp);
  }

  /**
   * Makes a condition from a lambda, as {@link #of} makes a system. It should only read: one that
   * takes commands or the world is refused when it is added.
   */
  static SystemDescriptor<Void, Boolean> condition(
      String name, Function<SystemParameters, BooleanSupplier> setUp) {
    return LambdaSystem.condition(name, setUp);
  }

  /** Makes an observer of an event from a lambda, as {@link #of} makes a system. */
  static <E> SystemDescriptor<On<E>, Void> observer(
      String name, Class<E> event, Function<SystemParameters, Consumer<On<E>>> setUp) {
    return observer(name, TypeKey.of(event), List.of(), setUp);
  }

  /**
   * Makes an observer of a generic event, or of an event for some components, from a lambda.
   *
   * @param components those that the event must concern, as in {@code @Observes}; none for any
   */
  static <E> SystemDescriptor<On<E>, Void> observer(
      String name,
      TypeKey<E> event,
      List<Class<?>> components,
      Function<SystemParameters, Consumer<On<E>>> setUp) {
    return LambdaSystem.observer(name, event, components, setUp);
  }

  /** The qualified name of the method, or the name that a lambda was given. */
  String name();

  /**
   * One system that runs this one and gives its result to {@code next}. It has the order, sets and
   * conditions of both, and an order against either applies to it.
   */
  <R> SystemDescriptor<I, R> pipe(SystemDescriptor<? super O, R> next);

  /** This system with its result changed by a function, which runs on the system's thread. */
  <R> SystemDescriptor<I, R> map(Function<? super O, ? extends R> function);
}
