package dev.covey.serial.internal.ron;

import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.token.TokenText;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Reads RON's names, numbers and strings, and what lies between them. */
public final class RonLexer {

  final TextInput in;

  RonLexer(InputStream in) {
    this.in = new TextInput(in);
  }

  /** The first character of a text that is no space and in no comment, or -1. */
  public static int firstCharacter(InputStream in) {
    RonLexer lexer = new RonLexer(in);
    lexer.skipSpace();
    return lexer.in.peek(0);
  }

  private static boolean startsName(int c) {
    return c == '_'
        || c == '$'
        || (c > 0 && (Character.isUnicodeIdentifierStart(c) || Character.isSurrogate((char) c)));
  }

  static boolean continuesName(int c) {
    return startsName(c)
        || (c > 0 && Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }

  void skipSpace() {
    while (true) {
      int c = in.peek(0);
      if (c == '/' && in.peek(1) == '/') {
        while (c != '\n' && c != TextInput.END) {
          c = in.next();
        }
      } else if (c == '/' && in.peek(1) == '*') {
        skipBlockComment();
      } else if (c > 0 && (Character.isWhitespace(c) || c == 0x85 || c == 0x200E || c == 0x200F)) {
        in.next();
      } else {
        return;
      }
    }
  }

  void expect(char wanted) {
    skipSpace();
    if (!in.take(wanted)) {
      throw unexpected("`" + wanted + "`");
    }
  }

  Problem unexpected(String wanted) {
    int c = in.peek(0);
    String found =
        c == TextInput.END
            ? "the end of the input"
            : c < ' ' ? "the control character " + c : "`" + (char) c + "`";
    return in.problem("expected " + wanted + ", found " + found);
  }

  boolean atName() {
    return startsName(in.peek(0)) && !atRawString(0) && !atBytes();
  }

  boolean atRawString(int ahead) {
    int second = in.peek(ahead + 1);
    return in.peek(ahead) == 'r'
        && (second == '"'
            || (second == '#' && (in.peek(ahead + 2) == '"' || in.peek(ahead + 2) == '#')));
  }

  boolean atBytes() {
    return in.peek(0) == 'b' && (in.peek(1) == '"' || in.peek(1) == '\'' || atRawString(1));
  }

  boolean atRawName() {
    return in.peek(0) == 'r' && in.peek(1) == '#';
  }

  String name() {
    if (!atName()) {
      throw unexpected("a name");
    }
    boolean raw = atRawName() && in.take('r') && in.take('#');
    StringBuilder name = new StringBuilder();
    while (continuesName(in.peek(0)) || (raw && ".+-".indexOf(in.peek(0)) >= 0)) {
      name.append((char) in.next());
    }
    if (name.isEmpty()) {
      throw unexpected("a name");
    }
    return raw ? RonNames.ofRaw(name.toString()) : name.toString();
  }

  /** Reads a number, and returns it as JSON would spell it. */
  String number() {
    Problem malformed = in.problem("this is not a number");
    StringBuilder word = new StringBuilder();
    for (int c = in.peek(0); belongsToNumber(c, word); c = in.peek(0)) {
      if (word.append((char) in.next()).length() > TokenText.LONGEST_NUMBER) {
        throw in.problem("a number has over " + TokenText.LONGEST_NUMBER + " characters");
      }
    }
    String plain = TokenText.normalised(word.toString());
    if (plain == null) {
      throw malformed;
    }
    return plain;
  }

  /** Reads a quoted or raw string, or a character. In a byte string each char is one byte. */
  String quoted(boolean bytes) {
    Problem unclosed = in.problem("this string is never closed");
    boolean raw = in.take('r');
    int hashes = 0;
    while (raw && in.take('#')) {
      hashes++;
    }
    if (raw && in.peek(0) != '"') {
      throw unexpected("`\"`");
    }
    int quote = in.next();
    StringBuilder text = new StringBuilder();
    while (true) {
      int c = in.next();
      if (c == TextInput.END) {
        throw unclosed;
      } else if (c == quote) {
        int closing = 0;
        while (closing < hashes && in.take('#')) {
          closing++;
        }
        if (closing == hashes) {
          return text.toString();
        }
        text.append('"').append("#".repeat(closing));
      } else if (c == '\\' && !raw) {
        escape(text, bytes);
      } else {
        boolean pair = Character.isHighSurrogate((char) c);
        append(text, pair ? Character.toCodePoint((char) c, (char) in.next()) : c, bytes);
      }
    }
  }

  private void escape(StringBuilder text, boolean bytes) {
    int c = in.next();
    int simple = "\"'\\nrt0".indexOf(c);
    if (simple >= 0) {
      text.append("\"'\\\n\r\t\0".charAt(simple));
    } else if (c == 'x') {
      text.append((char) hex(2, 2));
    } else if (c == 'u' && in.take('{')) {
      int point = hex(1, 6);
      if (!in.take('}') || !Character.isValidCodePoint(point)) {
        throw in.problem(
            "this escape is no character. Write up to six hex digits, as in \\u{1F600}.");
      }
      append(text, point, bytes);
    } else {
      throw in.problem(
          "unknown escape. Write \\\\ for a backslash, or \\u{...} for any character.");
    }
  }

  private static void append(StringBuilder text, int point, boolean bytes) {
    if (bytes) {
      text.append(
          new String(
              Character.toString(point).getBytes(StandardCharsets.UTF_8),
              StandardCharsets.ISO_8859_1));
    } else {
      text.appendCodePoint(point);
    }
  }

  private int hex(int fewest, int most) {
    int value = 0;
    int digits = 0;
    for (; digits < most && HexFormat.isHexDigit(in.peek(0)); digits++) {
      value = value * 16 + HexFormat.fromHexDigit(in.next());
    }
    if (digits < fewest) {
      throw unexpected("a hex digit");
    }
    return value;
  }

  private boolean belongsToNumber(int c, StringBuilder word) {
    if (c == '+' || c == '-') {
      return word.isEmpty() || Character.toLowerCase(word.charAt(word.length() - 1)) == 'e';
    }
    return c == '.' ? in.peek(1) != '.' : continuesName(c);
  }

  private void skipBlockComment() {
    Problem unclosed = in.problem("this comment is never closed");
    int depth = 0;
    do {
      int c = in.next();
      if (c == TextInput.END) {
        throw unclosed;
      }
      depth += c == '/' && in.take('*') ? 1 : c == '*' && in.take('/') ? -1 : 0;
    } while (depth > 0);
  }
}
