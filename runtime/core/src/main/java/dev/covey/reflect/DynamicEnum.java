package dev.covey.reflect;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A variant's name with its fields. */
public final class DynamicEnum extends Dynamic {
  private final String variant;
  private final Dynamic data;

  /** Makes a variant whose fields are {@code data}, a dynamic struct or tuple struct. */
  public DynamicEnum(@Nullable ReflectType<?> representedType, String variant, Dynamic data) {
    super(Kind.ENUM, representedType, List.of(data));
    if (data.kind() != Kind.STRUCT && data.kind() != Kind.TUPLE_STRUCT) {
      throw new ReflectException(
          "The data of " + variant + " must be a struct or a tuple struct, not " + data.describe());
    }
    this.variant = variant;
    this.data = data;
  }

  /** A variant with no fields. */
  public static DynamicEnum of(String variant) {
    return of(variant, DynamicStruct.empty());
  }

  /** A variant whose fields are {@code data}, a dynamic struct or tuple struct. */
  public static DynamicEnum of(String variant, Dynamic data) {
    return new DynamicEnum(null, variant, data);
  }

  /** The variant's name. */
  public String variant() {
    return variant;
  }

  /** The variant's fields; an empty struct if it has none. */
  public Dynamic data() {
    return data;
  }

  @Override
  Object contents() {
    return List.of(variant, data);
  }
}
