package dev.covey.app;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.Resource;
import dev.covey.reflect.TypeKey;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The request for a state's next value, which takes effect in {@link StateTransition}. The last
 * request wins. A computed state has no such resource.
 *
 * @param <S> the state type
 */
@Resource
@Reflect
public final class NextState<S> {
  @Nullable S requested;
  boolean reenters;

  NextState() {}

  /** The key of the resource for this state type. */
  public static <S> TypeKey<NextState<S>> key(Class<S> type) {
    return TypeKey.generic(NextState.class, TypeKey.of(type));
  }

  /** Requests a value. If it is the current one, the state exits and enters again. */
  public void set(S value) {
    requested =
        Objects.requireNonNull(value, "A state cannot be null. To drop a request, call reset().");
    reenters = true;
  }

  /** Requests a value. If it is the current one, the state neither exits nor enters. */
  public void setIfDifferent(S value) {
    set(value);
    reenters = false;
  }

  /** Drops the request. */
  public void reset() {
    requested = null;
    reenters = false;
  }

  /** The value requested since the last transition, if any. */
  public Optional<S> pending() {
    return Optional.ofNullable(requested);
  }
}
