package dev.covey.reflect;

import dev.covey.reflect.spi.FieldSource;

/**
 * A record or class whose fields go by position: {@code @Reflect(tuple = true)}.
 *
 * @param <T> the type described
 */
public final class TupleStructType<T> extends FieldsType<T> {
  /** Describes the type whose fields {@code source} reads and writes. */
  public TupleStructType(FieldSource<T> source) {
    super(source, Kind.TUPLE_STRUCT);
  }
}
