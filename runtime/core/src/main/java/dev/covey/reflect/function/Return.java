package dev.covey.reflect.function;

import dev.covey.reflect.Dynamic;
import dev.covey.reflect.ReflectType;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a call.
 *
 * @param signature the overload that ran
 * @param value its result; null if it has none
 */
public record Return(Signature signature, @Nullable Object value) {
  /** The result in dynamic form, or empty if the overload is void. */
  @SuppressWarnings("unchecked") // The call checked the value against this type.
  public Optional<Dynamic> toDynamic() {
    ReflectType<Object> type = (ReflectType<Object>) signature.returns().type();
    return type == null ? Optional.empty() : Optional.of(type.toDynamic(value));
  }
}
