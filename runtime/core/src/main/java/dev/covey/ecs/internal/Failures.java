package dev.covey.ecs.internal;

import org.jspecify.annotations.Nullable;

/** Lets work go on after a failure: the first is thrown at the end, with the rest suppressed. */
public final class Failures {
  private static final int MOST_SUPPRESSED = 16;

  private Failures() {}

  @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
  public static <T extends Throwable> T add(@Nullable T first, T next) {
    if (first == null) {
      return next;
    }
    if (first != next && first.getSuppressed().length < MOST_SUPPRESSED) {
      first.addSuppressed(next);
    }
    return first;
  }

  /** Throws the failure, which is unchecked, if there is one. */
  public static void rethrow(@Nullable Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw (RuntimeException) failure;
    }
  }
}
