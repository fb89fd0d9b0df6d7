package dev.covey.reflect.function;

/** A function that cannot be combined with another or registered. Nothing was changed. */
public final class FunctionDefinitionException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What was wrong. */
  public enum Reason {
    /** Two overloads take the same types. */
    DUPLICATE_SIGNATURE,
    /** The registry has a function of that name, or a signature an argument of that name. */
    DUPLICATE_NAME,
    /** The name is absent or blank. */
    MISSING_NAME,
  }

  /** What was wrong. */
  private final Reason reason;

  FunctionDefinitionException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** What was wrong. */
  public Reason reason() {
    return reason;
  }
}
