package dev.covey.reflect;

import java.util.regex.Pattern;

/**
 * The names that a type supplies for itself through {@code @Reflect(pathMethod = ...)}.
 *
 * @param full what identifies the type in data, such as {@code game.Range<java.lang.Float>}
 * @param shortPath what people read, such as {@code Range<Float>}
 * @param simpleName the name without type arguments, such as {@code Range}
 */
public record TypePath(String full, String shortPath, String simpleName) {
  private static final Pattern QUALIFIER = Pattern.compile("[^\\s<>\\[\\],.:]*+[.:]");

  /** Refuses blank names. */
  public TypePath {
    if (full.isBlank() || shortPath.isBlank() || simpleName.isBlank()) {
      throw new ReflectException(
          "The type path \"" + full + "\" has a blank name. Write one such as \"game.Player\".");
    }
  }

  /** Takes the shorter names from {@code full}, by dropping qualifiers and then type arguments. */
  public static TypePath of(String full) {
    String shortPath = QUALIFIER.matcher(full).replaceAll("");
    int arguments = shortPath.indexOf('<');
    return new TypePath(
        full, shortPath, arguments < 0 ? shortPath : shortPath.substring(0, arguments));
  }
}
