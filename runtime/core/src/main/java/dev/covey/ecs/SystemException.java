package dev.covey.ecs;

import org.jspecify.annotations.Nullable;

/** A system, an observer or a command failed. The cause is what was thrown. */
public final class SystemException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String system;
  private final boolean warning;

  /**
   * Describes a failure of {@code system}, which is a warning if a {@link SystemWarning} caused it.
   */
  public SystemException(String system, String message, @Nullable Throwable cause) {
    this(
        system,
        message,
        cause,
        cause instanceof SystemWarning
            || (cause instanceof SystemException inner && inner.warning));
  }

  private SystemException(
      String system, String message, @Nullable Throwable cause, boolean warning) {
    super(message, cause);
    this.system = system;
    this.warning = warning;
  }

  /** Describes a fault of {@code system} that need not stop the program. */
  public static SystemException warning(String system, String message, @Nullable Throwable cause) {
    return new SystemException(system, message, cause, true);
  }

  /** The system's name. */
  public String system() {
    return system;
  }

  /** Whether the program can go on as if nothing had happened. */
  public boolean isWarning() {
    return warning;
  }
}
