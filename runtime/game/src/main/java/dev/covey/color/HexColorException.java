package dev.covey.color;

/** Text is not a hex colour. */
public final class HexColorException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** What is wrong with the text. */
  public enum Reason {
    /** There are not 3, 4, 6 or 8 digits. */
    LENGTH,
    /** A character is not a hex digit. */
    DIGIT
  }

  private final Reason reason;

  HexColorException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Whether the length or a digit is wrong. */
  public Reason reason() {
    return reason;
  }
}
