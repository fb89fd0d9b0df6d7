package dev.covey.serial.internal;

import dev.covey.reflect.ReflectType;
import java.util.Set;

/**
 * A cursor over well-formed, self-describing data. A number's text is always valid JSON or inf or
 * NaN.
 */
public abstract class TokenReader {
  /** JSON spends two levels on a variant, and a scene a few on its frame. */
  static final int MAX_NESTING = 2 * ReflectType.MAX_DEPTH + 16;

  /** The options of RON that change how a value is to be read. */
  enum Extension {
    IMPLICIT_SOME,
    UNWRAP_NEWTYPES,
    UNWRAP_VARIANT_NEWTYPES,
    EXPLICIT_STRUCT_NAMES
  }

  Token token = Token.EOF;
  String text = "";
  int line;
  int column;
  Set<Extension> extensions = Set.of();

  /** Moves to the next token. */
  public abstract void advance();

  /** Moves on within a struct, between its fields; true if this field is known to be next. */
  boolean advanceTo(Key expected) {
    advance();
    return false;
  }

  public final Token token() {
    return token;
  }

  public String text() {
    return text;
  }

  int line() {
    return line;
  }

  int column() {
    return column;
  }

  /** Throws {@link NumberFormatException} if the number needs more bits. */
  long longValue() {
    return Long.parseLong(text());
  }

  float floatValue() {
    return Float.parseFloat(javaSpelling());
  }

  double doubleValue() {
    return Double.parseDouble(javaSpelling());
  }

  /** Whether the value just read can still be placed: JSON would pay for that at every token. */
  boolean knowsPlacesCheaply() {
    return true;
  }

  public final Problem problem(String problem) {
    return new Problem(problem, line(), column(), null);
  }

  /** Passes over one whole value. */
  public final void skip() {
    copy((kind, unused) -> {});
  }

  /** Hands one whole value to a writer. */
  public final void copy(TokenWriter out) {
    int depth = 0;
    do {
      if (token == Token.EOF || (depth == 0 && (token == Token.END || token == Token.FIELD))) {
        throw problem("expected a value, found " + token.description);
      }
      depth += token.opens() ? 1 : token == Token.END ? -1 : 0;
      out.write(token, text());
      advance();
    } while (depth > 0);
  }

  final Problem tooDeep() {
    return problem("brackets are nested over " + MAX_NESTING + " deep, which no value needs");
  }

  private String javaSpelling() {
    return text().replace("inf", "Infinity");
  }
}
