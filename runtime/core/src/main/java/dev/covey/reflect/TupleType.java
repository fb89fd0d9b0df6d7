package dev.covey.reflect;

import dev.covey.reflect.spi.FieldSource;

/**
 * A group of values with no meaning of its own, such as a {@code Map.Entry}.
 *
 * @param <T> the type described
 */
public final class TupleType<T> extends FieldsType<T> {
  /** Describes the type whose fields {@code source} reads and writes. */
  public TupleType(FieldSource<T> source) {
    super(source, Kind.TUPLE);
  }
}
