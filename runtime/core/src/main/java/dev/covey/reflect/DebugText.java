package dev.covey.reflect;

import java.util.Collection;
import java.util.List;
import java.util.Map;

/** Writes a dynamic value for people to read, on one line or with one part a line. */
final class DebugText {
  private final StringBuilder text = new StringBuilder();
  private final boolean indented;
  private int level;

  private DebugText(boolean indented) {
    this.indented = indented;
  }

  static String of(Dynamic value, boolean indented) {
    DebugText writer = new DebugText(indented);
    writer.write(value);
    return writer.text.toString();
  }

  private void write(Dynamic value) {
    ReflectType<?> type = value.representedType();
    switch (value.kind()) {
      case STRUCT, TUPLE_STRUCT ->
          group(type == null ? "" : type.shortPath(), "()", partsOf(value));
      case TUPLE -> group("", "()", partsOf(value));
      case LIST, ARRAY -> group("", "[]", partsOf(value));
      case SET -> group("", "{}", partsOf(value));
      case MAP -> group("", "{}", ((DynamicMap) value).entries());
      case ENUM -> variant(((DynamicEnum) value).variant(), partsOf(((DynamicEnum) value).data()));
      case OPTIONAL -> {
        List<Dynamic> parts = ((DynamicOptional) value).value().stream().toList();
        variant(parts.isEmpty() ? "None" : "Some", parts);
      }
      case OPAQUE -> opaque(((DynamicOpaque) value).value());
    }
  }

  private static Collection<?> partsOf(Dynamic value) {
    return value instanceof DynamicStruct struct
        ? struct.fields().entrySet()
        : ((DynamicSequence) value).items();
  }

  private void variant(String name, Collection<?> parts) {
    if (parts.isEmpty()) {
      escape(name, "");
    } else {
      group(name, "()", parts);
    }
  }

  private void group(String name, String brackets, Collection<?> parts) {
    escape(name, "");
    text.append(brackets.charAt(0));
    level++;
    boolean first = true;
    for (Object part : parts) {
      text.append(first ? "" : indented ? "," : ", ");
      first = false;
      breakLine();
      if (part instanceof Map.Entry<?, ?> entry) {
        if (entry.getKey() instanceof Dynamic key) {
          write(key);
        } else {
          escape(entry.getKey().toString(), "");
        }
        text.append(": ");
        write((Dynamic) entry.getValue());
      } else {
        write((Dynamic) part);
      }
    }
    level--;
    if (!first) {
      breakLine();
    }
    text.append(brackets.charAt(1));
  }

  private void breakLine() {
    if (indented) {
      text.append('\n').append("  ".repeat(level));
    }
  }

  private void opaque(Object value) {
    String quote = value instanceof String ? "\"" : value instanceof Character ? "'" : "";
    text.append(quote);
    escape(value.toString(), quote.isEmpty() ? "" : quote + "\\");
    text.append(quote);
  }

  private void escape(String raw, String special) {
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      int control = "\n\r\t".indexOf(c);
      if (control >= 0) {
        text.append('\\').append("nrt".charAt(control));
      } else if (Character.isISOControl(c)) {
        text.append(String.format("\\u%04x", (int) c));
      } else {
        text.append(special.indexOf(c) >= 0 ? "\\" : "").append(c);
      }
    }
  }
}
