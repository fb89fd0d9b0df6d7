package dev.covey.serial.internal.binary;

import dev.covey.serial.internal.door.data.ByteInput;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.token.DocumentSource;
import dev.covey.serial.internal.token.TokenReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads what {@link BinaryTokenWriter} wrote, one value at a time, so that other data may lie
 * between values. It refuses tokens that no text could have given.
 */
public final class BinaryTokenReader extends TokenReader {
  private static final Token[] TOKENS = Token.values();
  private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9][0-9]{0,998})");
  private static final Pattern FRACTION =
      Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?|-?inf|NaN");

  private final ByteInput in;
  private final List<String> names = new ArrayList<>();
  private final Token[] open = new Token[MAX_NESTING];
  private final int[] counts = new int[MAX_NESTING];
  private final DocumentSource source = new DocumentSource(this);
  private int depth;

  public BinaryTokenReader(ByteInput in) {
    this.in = in;
  }

  /** Starts the value at the input's position. */
  public DocumentSource nextValue() {
    read();
    return source;
  }

  @Override
  public void advance() {
    if (depth == 0) {
      token = Token.EOF;
      text = "";
    } else {
      read();
    }
  }

  private void read() {
    int code = in.next();
    if (code >= TOKENS.length - 1) {
      throw in.problem("the data is damaged: there is no token " + code);
    }
    token = TOKENS[code];
    text =
        BinaryTokenWriter.isName(token)
            ? name()
            : BinaryTokenWriter.hasText(token) ? spelled() : "";
    if (!fitsItsPlace() || !hasValidText()) {
      throw in.problem("the data is damaged: " + token.description + " cannot stand here");
    }
    if (token == Token.END) {
      depth--;
      return;
    }
    if (depth > 0) {
      counts[depth - 1]++;
    }
    if (token.opens()) {
      if (depth == MAX_NESTING) {
        throw tooDeep();
      }
      open[depth] = token;
      counts[depth++] = 0;
    }
  }

  private boolean fitsItsPlace() {
    if (depth == 0) {
      return token != Token.END && token != Token.FIELD;
    }
    Token inside = open[depth - 1];
    boolean between = counts[depth - 1] % 2 == 0;
    if (token == Token.END) {
      return between || inside == Token.LIST || inside == Token.TUPLE;
    }
    return (token == Token.FIELD) == (inside == Token.STRUCT && between);
  }

  private boolean hasValidText() {
    return switch (token) {
      case BOOLEAN -> text.equals("true") || text.equals("false");
      case INTEGER -> WHOLE.matcher(text).matches();
      case FLOAT -> text.length() < 1000 && FRACTION.matcher(text).matches();
      case CHARACTER -> text.codePointCount(0, text.length()) == 1;
      case BYTES -> text.chars().allMatch(c -> c <= 0xFF);
      default -> true;
    };
  }

  private String name() {
    long number = in.varint(31);
    if (number == 0) {
      names.add(spelled());
      return names.get(names.size() - 1);
    }
    if (number > names.size()) {
      throw in.problem("the data is damaged: there is no name " + number);
    }
    return names.get((int) number - 1);
  }

  private String spelled() {
    long length = in.varint(32);
    ByteBuffer bytes = in.slice(length / 2);
    return length % 2 == 1
        ? bytes.asCharBuffer().toString()
        : new String(bytes.array(), bytes.arrayOffset(), bytes.remaining(), StandardCharsets.UTF_8);
  }
}
