package dev.covey.serial;

import org.jspecify.annotations.Nullable;

/** Data that cannot be read, or a value that cannot be written. */
public final class SerialException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String source;
  private final int line;
  private final int column;
  private final String path;
  private final String problem;

  /** Describes a problem; the line is 0 where there are no lines. */
  public SerialException(
      String source, int line, int column, String path, String problem, @Nullable Throwable cause) {
    super(
        source
            + (line > 0 ? ":" + line + ":" + column : "")
            + ": "
            + (path.isEmpty() ? "" : "at " + path + ": ")
            + problem,
        cause);
    this.source = source;
    this.line = line;
    this.column = column;
    this.path = path;
    this.problem = problem;
  }

  /** The file, or a word for data that has none. */
  public String source() {
    return source;
  }

  /** The line, from 1; 0 in binary data and in writing. */
  public int line() {
    return line;
  }

  /** The column, from 1. */
  public int column() {
    return column;
  }

  /** The way to the faulty part, such as {@code Hero.items[2].count}. */
  public String path() {
    return path;
  }

  /** What is wrong, without the place. */
  public String problem() {
    return problem;
  }
}
