package dev.covey.serial.internal.token;

import dev.covey.reflect.internal.NearestName;
import dev.covey.serial.internal.door.data.FieldName;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.token.TokenReader.Extension;
import java.util.Collection;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Moves through tokens, and remembers enough of the last step to place a problem. */
final class ReadPosition {
  private final TokenReader in;
  private boolean atExpectedField;
  private boolean nameUsed;
  private int lateLine;
  private int lateColumn;

  ReadPosition(TokenReader in) {
    this.in = in;
  }

  /** Whether the last step reached the field that {@link #advanceTo} was given. */
  boolean isAtExpectedField() {
    return atExpectedField;
  }

  /** Whether the name before this parenthesis was taken as a variant's, and so is no struct's. */
  boolean isNameUsed() {
    return nameUsed;
  }

  void useName() {
    nameUsed = true;
  }

  boolean atName() {
    return in.token == Token.FIELD || in.token == Token.STRING || in.token == Token.NAME;
  }

  boolean has(Extension extension) {
    return in.extensions.contains(extension);
  }

  String take() {
    String text = in.text();
    // Text is what conversions refuse most, so its place is worth its price in JSON too.
    int line = in.line();
    int column = in.column();
    advance();
    lateLine = line;
    lateColumn = column;
    return text;
  }

  void close() {
    if (in.token != Token.END) {
      throw expected("a closing bracket");
    }
    advance();
  }

  void advance() {
    leaveToken();
    in.advance();
  }

  void advanceTo(FieldName field) {
    leaveToken();
    atExpectedField = in.advanceTo(field);
  }

  /** The error for the name at the cursor, or the one just read, which is none of those known. */
  Problem unknown(String what, String name, Collection<String> known) {
    String hint = NearestName.hint(Problem.quote(name), known);
    String text =
        "there is no "
            + what
            + " "
            + Problem.quote(name)
            + "."
            + (hint.isEmpty()
                ? " There are: " + Problem.quote(String.join(", ", new TreeSet<>(known)))
                : hint);
    return in.text().equals(name) ? problem(text, null) : lateProblem(text, null);
  }

  Problem problem(String text, @Nullable Throwable cause) {
    return new Problem(text, in.line(), in.column(), cause);
  }

  Problem lateProblem(String text, @Nullable Throwable cause) {
    return lateLine > 0 ? new Problem(text, lateLine, lateColumn, cause) : problem(text, cause);
  }

  Problem expected(String what) {
    String text = in.text();
    return problem(
        "expected "
            + what
            + ", found "
            + in.token.description
            + (text.isEmpty() ? "" : ": " + Problem.quote(text)),
        null);
  }

  private void leaveToken() {
    nameUsed = false;
    atExpectedField = false;
    lateLine = in.knowsPlacesCheaply() ? in.line : 0;
    lateColumn = in.column;
  }
}
