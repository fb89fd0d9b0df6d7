package dev.covey.serial.internal.codec;

import dev.covey.reflect.ReflectType;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Stores a type as another: by a custom form, or as an earlier version of itself. */
final class ConvertingCodec extends Codec {
  private final Codec stored;
  private final UnaryOperator<Object> to;
  private final UnaryOperator<Object> from;

  ConvertingCodec(
      ReflectType<?> type, Codec stored, UnaryOperator<Object> to, UnaryOperator<Object> from) {
    super(type);
    this.stored = stored;
    this.to = to;
    this.from = from;
  }

  @Override
  void writePresent(Object value, Sink out, int depth) {
    Object converted;
    try {
      converted = to.apply(value);
    } catch (RuntimeException e) {
      throw new Problem(
          "this " + type.shortPath() + " cannot be stored: " + e.getMessage(), 0, 0, e);
    }
    stored.write(converted, out, depth);
  }

  @Override
  @SuppressWarnings("NullAway") // A form whose shape is nullable takes null.
  public Object read(Source in, int depth) {
    Object read = stored.read(in, depth);
    try {
      return Objects.requireNonNull(from.apply(read), "the conversion gave null");
    } catch (RuntimeException e) {
      throw in.lateProblem("this is no " + type.shortPath() + ": " + e.getMessage(), e);
    }
  }

  @Override
  boolean isPlain() {
    return stored.isPlain();
  }

  @Override
  boolean isParenthesised() {
    return stored.isParenthesised();
  }
}
