package dev.covey.remote.internal.rpc;

import dev.covey.remote.RemoteException;
import org.jspecify.annotations.Nullable;

/** A result or an error. */
record Outcome(@Nullable Object result, @Nullable RemoteException error) {
  private static final int MOST_CAUSES = 16;

  static Outcome of(@Nullable Object result) {
    return new Outcome(result, null);
  }

  /** The error for anything thrown. A system's own error comes wrapped in a SystemException. */
  static Outcome failed(Throwable thrown) {
    Throwable cause = thrown;
    for (int i = 0; i < MOST_CAUSES && cause != null; i++, cause = cause.getCause()) {
      if (cause instanceof RemoteException error) {
        return new Outcome(null, error);
      }
    }
    return new Outcome(
        null, new RemoteException(RemoteException.INTERNAL_ERROR, "The method failed: " + thrown));
  }
}
