package dev.covey.app;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.reflect.TypeKey;

/**
 * The current value of a state, which {@link NextState} changes. The resource is absent while a
 * sub-state or computed state is.
 *
 * @param <S> the state type
 */
@Resource
@Reflect(fromReflect = false)
public final class State<S> {
  private final S value;

  State(S value) {
    this.value = value;
  }

  /** The key of the resource for this state type. */
  public static <S> TypeKey<State<S>> key(Class<S> type) {
    return TypeKey.generic(State.class, TypeKey.of(type));
  }

  /** The current value. */
  public S value() {
    return value;
  }

  @Override
  public String toString() {
    return "State[" + value + "]";
  }
}
