package dev.covey.ecs.spi;

import org.jspecify.annotations.Nullable;

/** A system bound to one world: it holds the parameters and calls the user's method. */
public interface SystemBody {
  /** Runs once, with null for no input and for no result. */
  @Nullable Object run(@Nullable Object input) throws Exception;
}
