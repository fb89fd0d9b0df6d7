package dev.covey.serial.internal.codec;

import dev.covey.reflect.ReflectType;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes and reads the values of one type. It is for one thread. */
public abstract class Codec {
  final ReflectType<?> type;

  Codec(ReflectType<?> type) {
    this.type = type;
  }

  abstract void writePresent(Object value, Sink out, int depth);

  public abstract @Nullable Object read(Source in, int depth);

  public void write(@Nullable Object value, Sink out, int depth) {
    if (value == null) {
      throw new Problem("the value is null. If that is allowed, mark the field @Nullable.");
    }
    writePresent(value, out, depth);
  }

  /** Whether fields can be left out, which needs them to have names. */
  public boolean hasNamedFields() {
    return false;
  }

  /** Writes the fields that differ from those of {@code usual}; all, if that is null. */
  public void writeExcept(@Nullable Object usual, Object value, Sink out, int depth) {
    write(value, out, depth);
  }

  /** Whether both values are sure to be written alike. */
  boolean same(@Nullable Object first, @Nullable Object second) {
    return false;
  }

  /** Whether a value is always written as one string or number. */
  boolean isPlain() {
    return false;
  }

  /** Whether RON may start a value with a parenthesis that has no name. */
  boolean isParenthesised() {
    return false;
  }

  /** What a field of this type gets if it was added after the data was written. */
  @Nullable Object initial() {
    return defaultOf(type).orElse(null);
  }

  /** A record that refuses zeros has no default. */
  static <T> Optional<T> defaultOf(ReflectType<T> type) {
    try {
      return type.defaultValue();
    } catch (RuntimeException refused) {
      return Optional.empty();
    }
  }

  static int deeper(int depth, @Nullable Source in) {
    if (depth >= ReflectType.MAX_DEPTH) {
      String text = "the value is nested more than " + ReflectType.MAX_DEPTH + " levels deep";
      throw in == null ? new Problem(text + ", or contains itself") : in.problem(text, null);
    }
    return depth + 1;
  }
}
