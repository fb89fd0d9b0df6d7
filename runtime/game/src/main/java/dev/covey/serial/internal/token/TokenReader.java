package dev.covey.serial.internal.token;

import dev.covey.reflect.ReflectType;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.TokenWriter;
import java.util.Set;

/**
 * A cursor over well-formed, self-describing data. A number's text is always valid JSON or inf or
 * NaN.
 */
public abstract class TokenReader {
  /** JSON spends two levels on a variant, and a scene a few on its frame. */
  public static final int MAX_NESTING = 2 * ReflectType.MAX_DEPTH + 16;

  /** The options of RON that change how a value is to be read. */
  public enum Extension {
    IMPLICIT_SOME,
    UNWRAP_NEWTYPES,
    UNWRAP_VARIANT_NEWTYPES,
    EXPLICIT_STRUCT_NAMES
  }

  protected Token token = Token.EOF;
  protected String text = "";
  protected int line;
  protected int column;
  protected Set<Extension> extensions = Set.of();

  /** Whether the writer of this data had only null for a number that is not finite. */
  protected boolean nullIsNaN;

  /** Moves to the next token. */
  public abstract void advance();

  /** Moves on within a struct, between its fields; true if this field is known to be next. */
  protected boolean advanceTo(FieldName expected) {
    advance();
    return false;
  }

  final Token token() {
    return token;
  }

  public String text() {
    return text;
  }

  protected int line() {
    return line;
  }

  protected int column() {
    return column;
  }

  /** Throws {@link NumberFormatException} if the number needs more bits. */
  protected long longValue() {
    return Long.parseLong(text());
  }

  protected float floatValue() {
    return Float.parseFloat(javaSpelling());
  }

  protected double doubleValue() {
    return Double.parseDouble(javaSpelling());
  }

  /** Whether the value just read can still be placed: JSON would pay for that at every token. */
  protected boolean knowsPlacesCheaply() {
    return true;
  }

  public final Problem problem(String problem) {
    return new Problem(problem, line(), column(), null);
  }

  /** Passes over one whole value. */
  final void skip() {
    copy((kind, _) -> {});
  }

  /** Hands one whole value to a writer. */
  final void copy(TokenWriter out) {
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

  protected final Problem tooDeep() {
    return problem("brackets are nested over " + MAX_NESTING + " deep, which no value needs");
  }

  private String javaSpelling() {
    return text().replace("inf", "Infinity");
  }
}
