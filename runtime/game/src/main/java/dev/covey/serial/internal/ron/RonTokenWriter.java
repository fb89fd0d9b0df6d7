package dev.covey.serial.internal.ron;

import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.TokenWriter;
import dev.covey.serial.internal.token.TokenText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/**
 * Prints tokens as RON. A group stays on one line if it fits, and a short tuple of numbers always
 * does. It holds back no more than a line.
 */
public final class RonTokenWriter implements TokenWriter {
  private static final int WIDTH = 100;
  private static final int LONGEST_VECTOR = 16;
  private static final Set<String> KEYWORDS = Set.of("true", "false", "None");

  private record Piece(Token token, String text) {}

  private static final class Open {
    final Token kind;
    final boolean broken;
    int values;

    Open(Token kind, boolean broken) {
      this.kind = kind;
      this.broken = broken;
    }
  }

  private final Writer out;
  private final int alwaysBroken;
  private final ArrayDeque<Open> open = new ArrayDeque<>();
  private final List<Piece> held = new ArrayList<>();
  private int heldDepth;
  private int heldWidth;
  private int column;
  private boolean afterField;

  public RonTokenWriter(OutputStream out) {
    this(out, 0);
  }

  /** Groups in the first {@code alwaysBroken} levels get a line for each item. */
  public RonTokenWriter(OutputStream out, int alwaysBroken) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    this.alwaysBroken = alwaysBroken;
  }

  @Override
  public void write(Token token, String text) {
    add(new Piece(token, spelled(token, text)));
  }

  @Override
  public void finish() {
    try {
      out.write(alwaysBroken > 0 ? "\n" : "");
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void add(Piece piece) {
    if (held.isEmpty()) {
      if (piece.token() != Token.END) {
        separate(piece.token());
      }
      if (!piece.token().opens() || open.size() < alwaysBroken) {
        print(piece, true);
        return;
      }
    }
    held.add(piece);
    heldDepth += piece.token().opens() ? 1 : piece.token() == Token.END ? -1 : 0;
    heldWidth +=
        piece.text().length() + (piece.token().opens() || piece.token() == Token.FIELD ? 0 : 2);
    boolean fits = column + heldWidth <= WIDTH || isVector() || held.size() <= 2;
    if (fits && heldDepth > 0) {
      return;
    }
    List<Piece> pieces = List.copyOf(held);
    held.clear();
    heldDepth = 0;
    heldWidth = 0;
    print(pieces.get(0), !fits);
    for (Piece next : pieces.subList(1, pieces.size())) {
      if (!fits) {
        add(next);
        continue;
      }
      if (next.token() != Token.END) {
        separate(next.token());
      }
      print(next, false);
    }
  }

  private boolean isVector() {
    return held.get(0).token() == Token.TUPLE
        && held.size() <= LONGEST_VECTOR + 4
        && held.stream()
            .map(Piece::token)
            .allMatch(each ->
                each == Token.TUPLE
                    || each == Token.FLOAT
                    || each == Token.INTEGER
                    || each == Token.END);
  }

  private void separate(Token next) {
    Open inside = open.peek();
    if (inside == null || afterField) {
      afterField = false;
      return;
    }
    afterField = next == Token.FIELD;
    if (inside.kind == Token.MAP && inside.values % 2 == 1) {
      put(": ");
    } else if (inside.broken) {
      newLine(inside);
    } else if (inside.values > 0) {
      put(", ");
    }
    inside.values++;
  }

  private void print(Piece piece, boolean broken) {
    if (piece.token() != Token.END) {
      put(piece.text());
      if (piece.token().opens()) {
        open.push(new Open(piece.token(), broken));
      }
      return;
    }
    Open closed = open.pop();
    if (closed.broken && closed.values > 0) {
      newLine(closed);
    }
    put(closed.kind == Token.LIST ? "]" : closed.kind == Token.MAP ? "}" : ")");
  }

  private void newLine(Open group) {
    put(group.values > 0 ? ",\n" : "\n");
    column = 0;
    put("  ".repeat(open.size()));
  }

  private void put(String text) {
    column += text.length();
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String spelled(Token token, String text) {
    return switch (token) {
      case STRING -> quoted(text, '"', false);
      case CHARACTER -> quoted(text, '\'', false);
      case BYTES -> "b" + quoted(text, '"', true);
      case NONE -> "None";
      case NAME ->
          KEYWORDS.contains(text) || TokenText.isNotFinite(text) ? "r#" + text : name(text);
      case STRUCT, TUPLE -> text.isEmpty() ? "(" : name(text) + "(";
      case LIST -> "[";
      case MAP -> "{";
      case FIELD -> name(text) + ": ";
      case BOOLEAN, INTEGER, FLOAT, END, EOF -> text;
    };
  }

  /** Whether RON can spell this as a field's or a variant's name. */
  public static boolean canName(String text) {
    return !text.isEmpty()
        && text.codePoints()
            .allMatch(c ->
                c > Character.MAX_VALUE
                    || (!Character.isSurrogate((char) c)
                        && (RonLexer.continuesName(c) || ".+-".indexOf(c) >= 0)));
  }

  private static String name(String text) {
    if (!canName(text)) {
      throw new Problem("RON cannot spell the name \"" + Problem.quote(text) + "\". Rename it.");
    }
    return RonNames.spelled(text);
  }

  private static String quoted(String text, char quote, boolean bytes) {
    StringBuilder spelled = new StringBuilder().append(quote);
    text.codePoints()
        .forEach(c -> {
          int simple = "\\\n\r\t".indexOf(c);
          if (c == quote || simple >= 0) {
            spelled.append('\\').append(simple < 0 ? quote : "\\nrt".charAt(simple));
          } else if (bytes && (c < ' ' || c > '~')) {
            spelled.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
          } else if (Character.getType(c) == Character.SURROGATE) {
            throw new Problem(
                "RON cannot hold a text with half a surrogate pair. Cut the text between"
                    + " characters, or save a binary scene.");
          } else if (Character.isISOControl(c)) {
            spelled.append("\\u{").append(Integer.toHexString(c)).append('}');
          } else {
            spelled.appendCodePoint(c);
          }
        });
    return spelled.append(quote).toString();
  }
}
