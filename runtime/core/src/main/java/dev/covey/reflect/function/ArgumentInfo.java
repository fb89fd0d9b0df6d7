package dev.covey.reflect.function;

import dev.covey.reflect.ReflectType;

/**
 * One argument that a function takes.
 *
 * @param name the parameter's name; {@code this} for a receiver
 * @param type its type
 * @param docs the text of its {@code @param} tag, or empty
 */
public record ArgumentInfo(String name, ReflectType<?> type, String docs) {
  /** The type's short path and the name, as in source. */
  @Override
  public String toString() {
    return type.shortPath() + " " + name;
  }
}
