package dev.covey.reflect.function;

import dev.covey.reflect.ReflectType;
import org.jspecify.annotations.Nullable;

/**
 * What a function returns.
 *
 * @param type the result's type, or null if there is no result
 * @param docs the text of the {@code @return} tag, or empty
 */
public record ReturnInfo(@Nullable ReflectType<?> type, String docs) {
  /** Whether there is no result. */
  public boolean isVoid() {
    return type == null;
  }

  /** The type's short path, or {@code void}. */
  @Override
  public String toString() {
    return type == null ? "void" : type.shortPath();
  }
}
