package dev.covey.ecs;

/**
 * Thrown by a system or command to give up without stopping the program: the default {@link
 * ErrorHandler} logs it.
 */
public class SystemWarning extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Says what went wrong. */
  public SystemWarning(String message) {
    super(message);
  }

  /** Says what went wrong, and why. */
  public SystemWarning(String message, Throwable cause) {
    super(message, cause);
  }
}
