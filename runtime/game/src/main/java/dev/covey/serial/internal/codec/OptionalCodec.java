package dev.covey.serial.internal.codec;

import dev.covey.reflect.OptionalType;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import org.jspecify.annotations.Nullable;

/** A value or none. */
final class OptionalCodec<T, E> extends Codec {
  private final OptionalType<T, E> optional;
  private final Codec element;

  OptionalCodec(OptionalType<T, E> optional, Codec element) {
    super(optional);
    this.optional = optional;
    this.element = element;
  }

  @Override
  public void write(@Nullable Object value, Sink out, int depth) {
    Object inside = unwrap(value);
    if (inside == null) {
      out.none();
    } else {
      writePresent(inside, out, depth);
    }
  }

  @Override
  void writePresent(Object inside, Sink out, int depth) {
    out.beginSome();
    element.write(inside, out, deeper(depth, null));
    out.endSome();
  }

  @Override
  @SuppressWarnings("unchecked") // The element's codec gives an E.
  public @Nullable Object read(Source in, int depth) {
    if (!in.beginOptional(element.isParenthesised())) {
      return initial();
    }
    E inside = (E) element.read(in, deeper(depth, in));
    in.endSome();
    return optional.wrap(inside);
  }

  @Override
  boolean same(@Nullable Object first, @Nullable Object second) {
    Object one = unwrap(first);
    Object other = unwrap(second);
    return (one == null || other == null)
        ? (one == null && other == null)
        : element.same(one, other);
  }

  @Override
  @Nullable Object initial() {
    return optional.wrap(null);
  }

  @SuppressWarnings("unchecked") // Callers pass values of the codec's type.
  private @Nullable Object unwrap(@Nullable Object value) {
    return optional.unwrap((T) value);
  }
}
