package dev.covey.ecs;

import dev.covey.annotation.Lifecycle;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Changes what a component does in one world. Hooks and requirements can be added only until an
 * entity first gets the component.
 *
 * @param <T> the component type
 */
public interface ComponentConfig<T> {
  /**
   * Sets the hook for one moment.
   *
   * @throws IllegalStateException if there is one already, or the component is in use
   */
  ComponentConfig<T> hook(Lifecycle when, LifecycleHook hook);

  /** As {@link #require(Class, Supplier)}, with the required type's own default. */
  ComponentConfig<T> require(Class<?> required);

  /**
   * Makes another component come along with this one, as {@code @Require} does.
   *
   * @throws IllegalArgumentException if it is required directly already, or would close a cycle
   * @throws IllegalStateException if this component is in use
   */
  <R> ComponentConfig<T> require(Class<R> required, Supplier<? extends R> constructor);

  /** Makes the component hide its entities, as {@link Disabled} does, from queries made later. */
  ComponentConfig<T> disabling();

  /** Says how an {@link EntityCloner} copies a value. */
  ComponentConfig<T> cloneWith(UnaryOperator<T> copier);
}
