package dev.covey.reflect;

import org.jspecify.annotations.Nullable;

/** A value or a name that does not fit a reflected type. */
public final class ReflectException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_PATH_LENGTH = 160;

  /** What is wrong, without the place. */
  private final String problem;

  /** Grows as the exception leaves each enclosing value. */
  private String path = "";

  /** The type at which the path starts. */
  private String root = "";

  /** Reports a problem with the value at hand. */
  public ReflectException(String problem) {
    this(problem, null);
  }

  /** Reports a problem that another exception caused. */
  public ReflectException(String problem, @Nullable Throwable cause) {
    super(problem, cause);
    this.problem = problem;
  }

  /** The steps from the outermost value to the faulty one, such as {@code .items[2].count}. */
  public String path() {
    return path;
  }

  /** What is wrong, without the path. */
  public String problem() {
    return problem;
  }

  @Override
  public String getMessage() {
    String shown =
        path.length() > SHOWN_PATH_LENGTH ? path.substring(0, SHOWN_PATH_LENGTH) + "..." : path;
    return root.isEmpty() && path.isEmpty() ? problem : "At " + root + shown + ": " + problem;
  }

  ReflectException under(String step) {
    path = step + path;
    return this;
  }

  ReflectException startingAt(String typePath) {
    root = typePath;
    return this;
  }

  static ReflectException mismatch(ReflectType<?> expected, String found) {
    return new ReflectException("expected " + expected.typePath() + ", found " + found);
  }

  static ReflectException wrongValue(ReflectType<?> expected, @Nullable Object found) {
    return mismatch(
        expected,
        found == null
            ? "null. If null is allowed here, mark the field @Nullable."
            : TypeKey.of(found.getClass()).toString());
  }

  static ReflectException refused(ReflectType<?> type, RuntimeException cause) {
    return new ReflectException(type.typePath() + " refused the value: " + cause, cause);
  }

  static ReflectException tooDeep() {
    return new ReflectException(
        "the value is nested more than "
            + ReflectType.MAX_DEPTH
            + " levels deep, or contains itself. Keep a long chain in a list, and break a cycle with @ReflectField(ignore = true).");
  }

  static ReflectException cycle(ReflectType<?> type) {
    return new ReflectException(
        "this "
            + type.typePath()
            + " contains itself. Break the cycle with @ReflectField(ignore = true).");
  }

  static ReflectException tooLarge() {
    return new ReflectException(
        "the value has more than "
            + ReflectType.MAX_PARTS
            + " parts, counting a shared object once for each reference to it. Split it up, or refer to shared objects by id.");
  }

  static ReflectException wrongLength(int expected, int found) {
    return new ReflectException(
        "expected an array of length "
            + expected
            + ", found one of length "
            + found
            + ". Use a list if the length may change.");
  }
}
