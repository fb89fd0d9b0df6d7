package dev.covey.tests.roundtrip;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A Java type, and how to make its values.
 *
 * @param source the type as a declaration spells it
 * @param sortable whether its values are comparable
 */
record Shape(String source, boolean sortable, Function<Draw, @Nullable Object> maker) {
  Shape(String source, Function<Draw, @Nullable Object> maker) {
    this(source, false, maker);
  }

  @Nullable Object make(Draw draw) {
    return maker.apply(draw);
  }

  boolean isPrimitive() {
    return source.matches("[a-z]+");
  }

  boolean canBeAbsent() {
    return source.startsWith("Optional") || source.startsWith("@Nullable");
  }

  /** The type as a type argument spells it. */
  String boxed() {
    return switch (source) {
      case "int" -> "Integer";
      case "char" -> "Character";
      default ->
          isPrimitive() ? Character.toUpperCase(source.charAt(0)) + source.substring(1) : source;
    };
  }
}
