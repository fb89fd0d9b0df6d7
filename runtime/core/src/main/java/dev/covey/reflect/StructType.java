package dev.covey.reflect;

import dev.covey.reflect.spi.FieldSource;

/**
 * A record or class with named fields.
 *
 * @param <T> the type described
 */
public final class StructType<T> extends FieldsType<T> {
  /** Describes the type whose fields {@code source} reads and writes. */
  public StructType(FieldSource<T> source) {
    super(source, Kind.STRUCT);
  }
}
