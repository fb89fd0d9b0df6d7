package dev.covey.reflect;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value or none: the dynamic form of an {@code Optional} and of a nullable reference. */
public final class DynamicOptional extends Dynamic {
  private final @Nullable Dynamic value;

  /** Makes an optional that is empty if {@code value} is null. */
  public DynamicOptional(@Nullable ReflectType<?> representedType, @Nullable Dynamic value) {
    super(Kind.OPTIONAL, representedType, value == null ? List.of() : List.of(value));
    this.value = value;
  }

  /** The absent value. */
  public static DynamicOptional empty() {
    return new DynamicOptional(null, null);
  }

  /** A present value. */
  public static DynamicOptional of(Dynamic value) {
    return new DynamicOptional(null, value);
  }

  /** The value, if present. */
  public Optional<Dynamic> value() {
    return Optional.ofNullable(value);
  }

  @Override
  Object contents() {
    return value();
  }
}
