package dev.covey.serial.internal.door.data;

import dev.covey.serial.SerialException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A failure on its way out of a value, gathering its path. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_PATH = 300;
  private static final int LONGEST_QUOTE = 80;

  /** Work on a stream. */
  public interface Writing {
    void to(OutputStream out) throws IOException;
  }

  /** Work on a stream, with a result. */
  public interface Reading<R> {
    R from(InputStream in) throws IOException;
  }

  private final int line;
  private final int column;
  private String path = "";

  public Problem(String problem) {
    this(problem, 0, 0, null);
  }

  public Problem(String problem, int line, int column, @Nullable Throwable cause) {
    super(problem, cause, false, false);
    this.line = line;
    this.column = column;
  }

  /** Runs the work, and turns what it throws into what users catch. */
  public static <R> R located(String source, Supplier<R> work) throws IOException {
    try {
      return work.get();
    } catch (Problem e) {
      throw e.in(source);
    } catch (UncheckedIOException e) {
      throw new IOException(
          source + ": " + Objects.requireNonNull(e.getCause()).getMessage(), e.getCause());
    }
  }

  public static byte[] inMemory(Writing work) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      work.to(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  public static <R> R fromMemory(byte[] bytes, Reading<R> work) {
    try {
      return work.from(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Text from the input, cut to a length that suits a message. */
  public static String quote(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }

  /** Another problem at the same place. */
  public Problem reworded(String text) {
    return new Problem(text, line, column, getCause());
  }

  public Problem under(String step) {
    path = step + path;
    return this;
  }

  public SerialException in(String source) {
    String shown = path.length() > LONGEST_PATH ? path.substring(0, LONGEST_PATH) + "..." : path;
    return new SerialException(
        source, line, column, shown, String.valueOf(getMessage()), getCause());
  }
}
