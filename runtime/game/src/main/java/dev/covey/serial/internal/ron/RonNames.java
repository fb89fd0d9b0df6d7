package dev.covey.serial.internal.ron;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Spells names so that Rust's reader takes them. Java allows characters that it does not, such as
 * {@code $}. In a raw name, such a character stands as its code point: {@code r#a+u24+b}.
 */
final class RonNames {
  private static final Pattern ESCAPE = Pattern.compile("\\+u(10[0-9a-f]{4}|[0-9a-f]{2,5})\\+");

  /** A letter to Java, and punctuation to Unicode's rules for identifiers. */
  private static final int VERTICAL_TILDE = 0x2E2F;

  private RonNames() {}

  static String spelled(String name) {
    if (starts(name.codePointAt(0)) && name.codePoints().allMatch(RonNames::continues)) {
      return name;
    }
    StringBuilder raw = new StringBuilder("r#");
    for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      int c = name.codePointAt(at);
      if (continues(c) || (".+-".indexOf(c) >= 0 && !name.startsWith("+u", at))) {
        raw.appendCodePoint(c);
      } else {
        raw.append("+u").append(Integer.toHexString(c)).append('+');
      }
    }
    return raw.toString();
  }

  /** The name that the text after {@code r#} stands for. */
  static String ofRaw(String raw) {
    return !raw.contains("+u")
        ? raw
        : ESCAPE
            .matcher(raw)
            .replaceAll(escape -> {
              String named = Character.toString(Integer.parseInt(escape.group(1), 16));
              // Anything else is no escape of ours, but a part of the name.
              boolean ours =
                  RonTokenWriter.canName(named)
                      && (named.equals("+") || !continues(named.codePointAt(0)));
              return Matcher.quoteReplacement(ours ? named : escape.group());
            });
  }

  /** Unicode's XID_Start, or an underscore. */
  private static boolean starts(int c) {
    return c == '_'
        || (Character.isUnicodeIdentifierStart(c)
            && (c < 0x80 || Character.isUnicodeIdentifierStart(folded(c).codePointAt(0))));
  }

  /** Unicode's XID_Continue: what stays a part of an identifier when it is normalised. */
  private static boolean continues(int c) {
    return isPart(c) && (c < 0x80 || folded(c).codePoints().allMatch(RonNames::isPart));
  }

  private static boolean isPart(int c) {
    return Character.isUnicodeIdentifierPart(c)
        && !Character.isIdentifierIgnorable(c)
        && c != VERTICAL_TILDE;
  }

  private static String folded(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
  }
}
