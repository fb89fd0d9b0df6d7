package dev.covey.signal;

/** A read of a failed or missing node, or a change to the graph that was refused. */
public final class SignalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SignalException(String message) {
    super(message);
  }

  SignalException(String message, Throwable cause) {
    super(message, cause);
  }
}
