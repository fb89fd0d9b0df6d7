package dev.covey.serial;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.spi.Types;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Type data that stores a type as something else: a colour as its hex text, say. Give it to {@link
 * TypeRegistry#registerData} for every format, or to {@code Format.withForms} for one. What the
 * functions throw is reported with the place in the data.
 */
public final class SerialForm {
  private final ReflectType<?> shape;
  private final boolean unsigned;
  private final UnaryOperator<Object> toShape;
  private final UnaryOperator<Object> fromShape;

  @SuppressWarnings("unchecked") // Each function gets only values of the type that it is for.
  private SerialForm(
      ReflectType<?> shape, boolean unsigned, Function<?, ?> to, Function<?, ?> from) {
    this.shape = shape;
    this.unsigned = unsigned;
    this.toShape = ((Function<Object, Object>) to)::apply;
    this.fromShape = ((Function<Object, Object>) from)::apply;
  }

  /** Stores values as those of another reflected type. */
  public static <T, S> SerialForm of(ReflectType<S> shape, Function<T, S> to, Function<S, T> from) {
    return new SerialForm(shape, false, to, from);
  }

  /** Stores values as strings. */
  public static <T> SerialForm ofText(Function<T, String> to, Function<String, T> from) {
    return new SerialForm(Types.builtIn(String.class), false, to, from);
  }

  /** Stores values as unsigned 64-bit numbers. */
  public static <T> SerialForm ofUnsigned(Function<T, Long> to, Function<Long, T> from) {
    return new SerialForm(Types.builtIn(long.class), true, to, from);
  }

  /** The type that is stored. */
  public ReflectType<?> shape() {
    return shape;
  }

  /** Whether the stored number is unsigned. */
  public boolean isUnsigned() {
    return unsigned;
  }

  /** What is stored for a value. */
  public Object toShape(Object value) {
    return toShape.apply(value);
  }

  /** The value for what was stored. */
  public Object fromShape(Object stored) {
    return fromShape.apply(stored);
  }
}
