package dev.covey.input;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The meanings of keys where no layout is known. */
@SuppressWarnings("EnumOrdinal") // The table is built from values().
final class UsLayout {
  private static final List<Key> KEYS =
      Arrays.stream(KeyCode.values()).map(UsLayout::meaning).toList();

  private UsLayout() {}

  static Key keyOf(KeyCode code) {
    return KEYS.get(code.ordinal());
  }

  private static Key meaning(KeyCode code) {
    return switch (code) {
      case QUOTE -> Key.of("'");
      case COMMA -> Key.of(",");
      case MINUS, NUMPAD_SUBTRACT -> Key.of("-");
      case PERIOD, NUMPAD_DECIMAL -> Key.of(".");
      case SLASH, NUMPAD_DIVIDE -> Key.of("/");
      case SEMICOLON -> Key.of(";");
      case EQUAL, NUMPAD_EQUAL -> Key.of("=");
      case BRACKET_LEFT -> Key.of("[");
      case BACKSLASH -> Key.of("\\");
      case BRACKET_RIGHT -> Key.of("]");
      case BACKQUOTE -> Key.of("`");
      case NUMPAD_MULTIPLY -> Key.of("*");
      case NUMPAD_ADD -> Key.of("+");
      case NUMPAD_ENTER -> Key.of(NamedKey.ENTER);
      case SHIFT_LEFT, SHIFT_RIGHT -> Key.of(NamedKey.SHIFT);
      case CONTROL_LEFT, CONTROL_RIGHT -> Key.of(NamedKey.CONTROL);
      case ALT_LEFT, ALT_RIGHT -> Key.of(NamedKey.ALT);
      case SUPER_LEFT, SUPER_RIGHT -> Key.of(NamedKey.SUPER);
      case WORLD_1, WORLD_2 -> Key.of(NamedKey.UNIDENTIFIED);
      default -> byName(code.name());
    };
  }

  private static Key byName(String name) {
    return name.matches("(KEY|DIGIT|NUMPAD)_.")
        ? Key.of(name.substring(name.length() - 1).toLowerCase(Locale.ROOT))
        : Key.of(NamedKey.valueOf(name));
  }
}
