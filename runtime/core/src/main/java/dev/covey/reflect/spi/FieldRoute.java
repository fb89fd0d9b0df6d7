package dev.covey.reflect.spi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A chain of fields that ends in a primitive. Each companion hands a value on to the next from a
 * call site of its own, which sees one type, so the JIT compiler inlines the whole chain.
 */
public final class FieldRoute {
  /** The companion of the type that has the first field. */
  public final FieldSource<Object> source;

  /** The first field's number. */
  public final int field;

  /** The fields after the first. The last link refers to itself. */
  public final FieldRoute rest;

  /** Makes a link; {@code rest} is null if the field is the primitive. */
  public FieldRoute(FieldSource<Object> source, int field, @Nullable FieldRoute rest) {
    this.source = source;
    this.field = field;
    this.rest = rest == null ? this : rest;
  }

  /** Reads for a companion that has no code of its own for the first field. */
  @SuppressWarnings("ReferenceEquality") // Identity marks the last link.
  <T> long readFrom(FieldSource<T> owner, T value) {
    return rest == this
        ? owner.getBits(value, field)
        : rest.source.getBitsAlong(Objects.requireNonNull(owner.getObject(value, field)), rest);
  }
}
