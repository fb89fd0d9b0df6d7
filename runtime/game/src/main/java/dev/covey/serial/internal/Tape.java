package dev.covey.serial.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** One value that was read without a type: its tokens, and where each stood. */
public final class Tape implements TokenWriter {
  /** Leaves room for the brackets that a scene puts around a value. */
  private static final int DEEPEST_KEPT = TokenReader.MAX_NESTING - 8;

  private record Entry(Token token, String text, int line, int column) {
    /** RON spells 1e5 as 1.0E5, so a number can grow by two characters. */
    boolean isOverlongNumber() {
      if ((token != Token.INTEGER && token != Token.FLOAT)
          || text.length() + 2 < RonLexer.LONGEST_NUMBER) {
        return false;
      }
      return text.length() >= RonLexer.LONGEST_NUMBER
          || Objects.requireNonNullElse(RonLexer.normalised(text), text).length()
              >= RonLexer.LONGEST_NUMBER;
    }

    Problem problem(String problem) {
      return new Problem(problem, line, column, null);
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private Set<TokenReader.Extension> extensions = Set.of();

  public Tape() {}

  /** Takes the next value of a reader. */
  public static Tape of(TokenReader in) {
    Tape tape = new Tape();
    tape.extensions = in.extensions;
    in.copy((token, text) -> tape.entries.add(new Entry(token, text, in.line(), in.column())));
    return tape;
  }

  /** Takes a value that will be saved again, so it must be within the limits of every format. */
  public static Tape toKeep(TokenReader in) {
    Tape tape = of(in);
    int depth = 0;
    for (Entry entry : tape.entries) {
      depth += entry.token().opens() ? 1 : entry.token() == Token.END ? -1 : 0;
      if (depth > DEEPEST_KEPT) {
        throw entry.problem(
            "brackets are nested over " + DEEPEST_KEPT + " deep in one value, which no type needs");
      }
      if (entry.isOverlongNumber()) {
        throw entry.problem(
            "in decimal, a number has "
                + RonLexer.LONGEST_NUMBER
                + " characters or more. Shorten it.");
      }
    }
    return tape;
  }

  @Override
  public void write(Token token, String text) {
    entries.add(new Entry(token, text, 0, 0));
  }

  public int size() {
    return entries.size();
  }

  public Token token(int index) {
    return entries.get(index).token();
  }

  public String text(int index) {
    return entries.get(index).text();
  }

  public void copyTo(TokenWriter out) {
    entries.forEach(entry -> out.write(entry.token(), entry.text()));
  }

  public boolean sameTokens(Tape other) {
    return size() == other.size()
        && IntStream.range(0, size())
            .allMatch(i -> token(i) == other.token(i) && text(i).equals(other.text(i)));
  }

  public TokenSource source() {
    return new TokenSource(new Replay());
  }

  private final class Replay extends TokenReader {
    private int next;

    Replay() {
      this.extensions = Tape.this.extensions;
      advance();
    }

    @Override
    public void advance() {
      if (next == entries.size()) {
        token = Token.EOF;
        return;
      }
      Entry entry = entries.get(next++);
      token = entry.token();
      text = entry.text();
      line = entry.line();
      column = entry.column();
    }
  }
}
