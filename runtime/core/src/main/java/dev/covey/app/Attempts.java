package dev.covey.app;

import org.jspecify.annotations.Nullable;

/** Steps that must all be tried. The first failure is thrown at the end, the rest suppressed. */
final class Attempts {
  private @Nullable RuntimeException first;

  void run(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
  void fail(RuntimeException failure) {
    if (first == null) {
      first = failure;
    } else if (first != failure) {
      first.addSuppressed(failure);
    }
  }

  void rethrow() {
    if (first != null) {
      throw first;
    }
  }
}
