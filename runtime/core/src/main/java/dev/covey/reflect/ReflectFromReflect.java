package dev.covey.reflect;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Type data that builds a value from a dynamic one. It is present unless the type opts out. The
 * world's reflected operations build through it, so registering another changes what they accept.
 */
public final class ReflectFromReflect {
  private final Function<Dynamic, ?> conversion;

  private ReflectFromReflect(Function<Dynamic, ?> conversion) {
    this.conversion = conversion;
  }

  /** Data to register for a type that is built in a way of its own. */
  public static ReflectFromReflect of(Function<Dynamic, ?> conversion) {
    return new ReflectFromReflect(conversion);
  }

  /**
   * Builds the value, which is null only for an empty value of a nullable type.
   *
   * @throws ReflectException with the path to the first part that does not fit
   */
  public @Nullable Object fromReflect(Dynamic dynamic) {
    return conversion.apply(dynamic);
  }

  static @Nullable ReflectFromReflect derive(ReflectType<?> type) {
    return type.supportsFromReflect() ? of(type::fromReflect) : null;
  }
}
