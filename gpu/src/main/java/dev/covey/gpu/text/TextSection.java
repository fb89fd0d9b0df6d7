package dev.covey.gpu.text;

import dev.covey.annotation.Reflect;
import dev.covey.annotation.ReflectField;
import dev.covey.asset.Handle;
import dev.covey.color.Color;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of a {@link Text} in one style.
 *
 * @param text the characters
 * @param size the font's em in logical pixels, above 0 and at most {@link #MAX_SIZE}
 * @param color the colour
 * @param font the font; null for the default one, DejaVu Sans Mono
 */
@Reflect
public record TextSection(
    String text,
    float size,
    Color color,
    @ReflectField(useDefault = true) @Nullable Handle<Font> font) {
  /** The largest size. Scale the entity for larger letters. */
  public static final float MAX_SIZE = 1024;

  /** Refuses a size that is out of range. */
  public TextSection {
    Objects.requireNonNull(text, "A section needs a text; use \"\" for none");
    Objects.requireNonNull(color, "A section needs a colour");
    if (!(size > 0 && size <= MAX_SIZE)) {
      throw new IllegalArgumentException(
          "A font size must be above 0 and at most 1024, not "
              + size
              + ". Scale the entity for larger letters.");
    }
  }

  /** A section in the default font. */
  public static TextSection of(String text, float size, Color color) {
    return new TextSection(text, size, color, null);
  }

  /** With other characters. */
  public TextSection withText(String characters) {
    return new TextSection(characters, size, color, font);
  }

  /** With another size. */
  public TextSection withSize(float other) {
    return new TextSection(text, other, color, font);
  }

  /** With another colour. */
  public TextSection withColor(Color other) {
    return new TextSection(text, size, other, font);
  }

  /** With another font; null for the default one. */
  public TextSection withFont(@Nullable Handle<Font> other) {
    return new TextSection(text, size, color, other);
  }
}
