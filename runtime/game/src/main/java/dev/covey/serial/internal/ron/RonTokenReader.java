package dev.covey.serial.internal.ron;

import dev.covey.reflect.internal.NearestName;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.token.TokenReader;
import dev.covey.serial.internal.token.TokenText;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses RON into tokens as they are asked for. A range comes as a struct of start and end. */
public final class RonTokenReader extends TokenReader {
  private static final class Open {
    final Token kind;
    final char closer;
    int values;
    boolean afterField;

    Open(Token kind, char closer) {
      this.kind = kind;
      this.closer = closer;
    }
  }

  /** A name that had to be read to tell a struct from a tuple. */
  private record Word(String text, boolean raw, int line, int column) {}

  private final RonLexer lexer;
  private final TextInput in;
  private final ArrayDeque<Open> open = new ArrayDeque<>();
  private final ArrayDeque<Map.Entry<Token, String>> queued = new ArrayDeque<>();
  private @Nullable Word lookedAt;

  public RonTokenReader(InputStream stream) {
    lexer = new RonLexer(stream);
    in = lexer.in;
    readAttributes();
    value();
  }

  @Override
  public void advance() {
    if (!queued.isEmpty()) {
      Map.Entry<Token, String> next = queued.remove();
      set(next.getKey(), next.getValue());
      return;
    }
    Open inside = open.peek();
    mark();
    if (inside == null) {
      if (in.peek(0) != TextInput.END) {
        throw lexer.unexpected("the end of the input");
      }
      set(Token.EOF, "");
    } else if (inside.afterField || (inside.kind == Token.MAP && inside.values % 2 == 1)) {
      inside.afterField = false;
      inside.values++;
      lexer.expect(':');
      value();
    } else if (lookedAt == null && closes(inside)) {
      open.pop();
      set(Token.END, "");
    } else if (inside.kind == Token.STRUCT) {
      set(Token.FIELD, word().text());
      inside.afterField = true;
    } else {
      inside.values++;
      value();
    }
  }

  private boolean closes(Open inside) {
    if (inside.values > 0 && !in.take(',') && in.peek(0) != inside.closer) {
      throw lexer.unexpected("`,` or `" + inside.closer + "`");
    }
    mark();
    return in.take(inside.closer);
  }

  private void value() {
    mark();
    int c = in.peek(0);
    if (lookedAt != null || lexer.atName()) {
      named(word());
    } else if (c == '(') {
      parenthesis("");
    } else if (in.take('[')) {
      begin(Token.LIST, "", ']');
    } else if (in.take('{')) {
      begin(Token.MAP, "", '}');
    } else if (c == '"' || lexer.atRawString(0)) {
      set(Token.STRING, lexer.quoted(false));
    } else if (c == '\'') {
      set(Token.CHARACTER, single(lexer.quoted(false)));
    } else if (lexer.atBytes()) {
      in.next();
      if (in.peek(0) == '\'') {
        set(Token.INTEGER, Integer.toString(single(lexer.quoted(true)).charAt(0)));
      } else {
        set(Token.BYTES, lexer.quoted(true));
      }
    } else {
      numberOrRange();
    }
  }

  private String single(String characters) {
    if (characters.codePointCount(0, characters.length()) != 1) {
      throw problem("single quotes hold one character. Put a string in double quotes.");
    }
    return characters;
  }

  private void named(Word word) {
    lexer.skipSpace();
    String name = word.text();
    if (in.peek(0) == '(') {
      parenthesis(name);
    } else if (word.raw()) {
      set(Token.NAME, name);
    } else if (name.equals("true") || name.equals("false")) {
      set(Token.BOOLEAN, name);
    } else if (TokenText.isNotFinite(name)) {
      set(Token.FLOAT, name.substring(0, 3));
    } else if (name.equals("None")) {
      set(Token.NONE, "");
    } else {
      set(Token.NAME, name);
    }
  }

  private void parenthesis(String name) {
    in.next();
    lexer.skipSpace();
    if (lexer.atName()) {
      lookedAt = readWord();
      lexer.skipSpace();
    }
    begin(lookedAt != null && in.peek(0) == ':' ? Token.STRUCT : Token.TUPLE, name, ')');
  }

  private void numberOrRange() {
    String start = atRange() ? null : number();
    lexer.skipSpace();
    if (start != null && !atRange()) {
      set(kindOf(start), start);
      return;
    }
    in.next();
    in.next();
    boolean inclusive = in.take('=');
    lexer.skipSpace();
    queueBound("start", start);
    queueBound("end", inclusive || atNumber() ? number() : null);
    set(queued.isEmpty() ? Token.TUPLE : Token.STRUCT, "");
    queued.add(Map.entry(Token.END, ""));
  }

  private void queueBound(String field, @Nullable String number) {
    if (number != null) {
      queued.add(Map.entry(Token.FIELD, field));
      queued.add(Map.entry(kindOf(number), number));
    }
  }

  private String number() {
    if (!atNumber()) {
      throw lexer.unexpected("a value");
    }
    return lexer.number();
  }

  private boolean atNumber() {
    return "0123456789+-.".indexOf(in.peek(0)) >= 0;
  }

  private boolean atRange() {
    return in.peek(0) == '.' && in.peek(1) == '.';
  }

  private static Token kindOf(String number) {
    return number.indexOf('.') < 0 && Character.isDigit(number.charAt(number.length() - 1))
        ? Token.INTEGER
        : Token.FLOAT;
  }

  private void readAttributes() {
    extensions = EnumSet.noneOf(Extension.class);
    for (lexer.skipSpace(); in.take('#'); lexer.skipSpace()) {
      lexer.expect('!');
      lexer.expect('[');
      mark();
      String attribute = lexer.name();
      if (attribute.equals("enable")) {
        readExtensions();
      } else if (attribute.equals("type") || attribute.equals("schema")) {
        lexer.expect('=');
        lexer.skipSpace();
        if (in.peek(0) != '"' && !lexer.atRawString(0)) {
          throw lexer.unexpected("a string");
        }
        lexer.quoted(false);
      } else {
        throw problem(
            "unknown attribute " + Problem.quote(attribute) + ". Write enable, type or schema.");
      }
      lexer.expect(']');
    }
  }

  private void readExtensions() {
    List<String> known =
        Stream.of(Extension.values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList();
    lexer.expect('(');
    do {
      mark();
      if (in.peek(0) == ')') {
        break;
      }
      String name = lexer.name();
      if (!known.contains(name)) {
        throw problem(
            "unknown extension " + Problem.quote(name) + "." + NearestName.hint(name, known));
      }
      extensions.add(Extension.valueOf(name.toUpperCase(Locale.ROOT)));
      lexer.skipSpace();
    } while (in.take(','));
    lexer.expect(')');
  }

  private Word word() {
    Word word = lookedAt != null ? lookedAt : readWord();
    lookedAt = null;
    line = word.line();
    column = word.column();
    return word;
  }

  private Word readWord() {
    int startLine = in.line;
    int startColumn = in.column;
    boolean raw = lexer.atRawName();
    return new Word(lexer.name(), raw, startLine, startColumn);
  }

  private void begin(Token kind, String name, char closer) {
    if (open.size() == MAX_NESTING) {
      throw tooDeep();
    }
    open.push(new Open(kind, closer));
    set(kind, name);
  }

  private void mark() {
    lexer.skipSpace();
    line = in.line;
    column = in.column;
  }

  private void set(Token kind, String content) {
    token = kind;
    text = content;
  }
}
