package dev.covey.reflect;

/** A path that cannot be parsed, or that does not fit a type or a value. */
public final class PathException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_LENGTH = 160;

  /** What is wrong. */
  public enum Reason {
    /** The text is longer than {@link ParsedPath#MAX_LENGTH}. */
    TOO_LONG(true),
    /** The text ends where a name or an index should follow, as in {@code a.}. */
    MISSING_NAME(true),
    /** A symbol stands where a name or an index should, as in {@code a..b}. */
    SYMBOL_FOR_NAME(true),
    /** An index is not a number from 0 to {@code Integer.MAX_VALUE}, as in {@code a[b]}. */
    BAD_INDEX(true),
    /** The text ends inside brackets, as in {@code a[0}. */
    UNCLOSED_BRACKET(true),
    /** Another symbol stands for the closing bracket, as in {@code a[0.b}. */
    WRONGLY_CLOSED_BRACKET(true),
    /** A bracket closes that was not opened, as in {@code a]}. */
    UNOPENED_BRACKET(true),
    /** There is no such field or element. */
    MISSING_FIELD(false),
    /** The step does not suit the kind of value, such as {@code [0]} on a struct. */
    WRONG_KIND(false),
    /** The step does not suit the current variant, or the optional is empty. */
    WRONG_VARIANT_KIND(false),
    /** The value read or written is not of the type asked for, or a null is undeclared. */
    WRONG_TYPE(false);

    private final boolean parseError;

    Reason(boolean parseError) {
      this.parseError = parseError;
    }

    /** Whether the text itself is at fault, whatever it is applied to. */
    public boolean isParseError() {
      return parseError;
    }
  }

  /** What is wrong. */
  private final Reason reason;

  /** The path's text. */
  private final String path;

  /** Where in the text. */
  private final int offset;

  PathException(Reason reason, String path, int offset, String problem) {
    super("At offset " + offset + " of the path \"" + shortened(path) + "\": " + problem);
    this.reason = reason;
    this.path = path;
    this.offset = offset;
  }

  /** Repeats an error found when binding, with the stack trace of the access. */
  PathException(PathException earlier) {
    super(earlier.getMessage());
    this.reason = earlier.reason;
    this.path = earlier.path;
    this.offset = earlier.offset;
  }

  /** What is wrong. */
  public Reason reason() {
    return reason;
  }

  /** The path's text. */
  public String path() {
    return path;
  }

  /** The position after the faulty step's first token: 2 for {@code [0]} in {@code x[0]}. */
  public int offset() {
    return offset;
  }

  private static String shortened(String path) {
    return path.length() > SHOWN_LENGTH ? path.substring(0, SHOWN_LENGTH) + "..." : path;
  }
}
