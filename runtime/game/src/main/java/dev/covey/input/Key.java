package dev.covey.input;

import dev.covey.annotation.Reflect;
import java.util.Objects;

/** What a key means in the user's layout. For its place, see {@link KeyCode}. */
@Reflect
public sealed interface Key {
  /**
   * A key that stands for a character.
   *
   * @param text the character, which may take several {@code char}s
   */
  record Text(String text) implements Key {
    /** Refuses empty text. */
    public Text {
      if (text.isEmpty()) {
        throw new IllegalArgumentException(
            "A key's text is empty. Use NamedKey.UNIDENTIFIED for a key with no meaning.");
      }
    }
  }

  /**
   * A key such as Enter or Shift.
   *
   * @param name which one
   */
  record Named(NamedKey name) implements Key {
    /** Refuses null. */
    public Named {
      Objects.requireNonNull(name, "name");
    }
  }

  /** The key for a character. */
  static Key of(String text) {
    return new Text(text);
  }

  /** The key with a name. */
  static Key of(NamedKey name) {
    return new Named(name);
  }

  /** What a physical key means on a US layout, with Num Lock on and no modifier held. */
  static Key onUsLayout(KeyCode code) {
    return UsLayout.keyOf(code);
  }
}
