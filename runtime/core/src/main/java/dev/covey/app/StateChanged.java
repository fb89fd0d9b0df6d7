package dev.covey.app;

import dev.covey.annotation.Message;
import dev.covey.reflect.TypeKey;
import org.jspecify.annotations.Nullable;

/**
 * The message written for every transition of a state, even one to the same value.
 *
 * @param <S> the state type
 * @param exited the value before, or null if the state has just appeared
 * @param entered the value now, or null if the state has gone
 */
@Message
public record StateChanged<S>(@Nullable S exited, @Nullable S entered) {
  /** The key of the message for this state type. */
  public static <S> TypeKey<StateChanged<S>> key(Class<S> type) {
    return TypeKey.generic(StateChanged.class, TypeKey.of(type));
  }
}
