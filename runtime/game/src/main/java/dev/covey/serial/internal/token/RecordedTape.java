package dev.covey.serial.internal.token;

import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.Token;
import dev.covey.serial.internal.door.data.TokenWriter;
import dev.covey.serial.internal.door.data.UntypedReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** A tape in memory. It knows where each token stood, so a late problem still has its place. */
public final class RecordedTape implements Tape {
  /** Leaves room for the brackets that a scene puts around a value. */
  private static final int DEEPEST_KEPT = TokenReader.MAX_NESTING - 8;

  private record Entry(Token token, String text, int line, int column) {
    /** RON spells 1e5 as 1.0E5, so a number can grow by two characters. */
    boolean isOverlongNumber() {
      if ((token != Token.INTEGER && token != Token.FLOAT)
          || text.length() + 2 < TokenText.LONGEST_NUMBER) {
        return false;
      }
      return text.length() >= TokenText.LONGEST_NUMBER
          || Objects.requireNonNullElse(TokenText.normalised(text), text).length()
              >= TokenText.LONGEST_NUMBER;
    }

    Problem problem(String problem) {
      return new Problem(problem, line, column, null);
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private Set<TokenReader.Extension> extensions = Set.of();
  private boolean nullIsNaN;

  public RecordedTape() {}

  /** Takes the next value of a reader. */
  public static RecordedTape of(TokenReader in) {
    RecordedTape tape = new RecordedTape();
    tape.extensions = in.extensions;
    tape.nullIsNaN = in.nullIsNaN;
    in.copy((token, text) -> tape.entries.add(new Entry(token, text, in.line(), in.column())));
    return tape;
  }

  /** Takes a value that will be saved again, so it must be within the limits of every format. */
  static RecordedTape toKeep(TokenReader in) {
    RecordedTape tape = of(in);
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
                + TokenText.LONGEST_NUMBER
                + " characters or more. Shorten it.");
      }
    }
    return tape;
  }

  @Override
  public void write(Token token, String text) {
    entries.add(new Entry(token, text, 0, 0));
  }

  @Override
  public int size() {
    return entries.size();
  }

  @Override
  public Token token(int index) {
    return entries.get(index).token();
  }

  @Override
  public String text(int index) {
    return entries.get(index).text();
  }

  @Override
  public void copyTo(TokenWriter out) {
    entries.forEach(entry -> out.write(entry.token(), entry.text()));
  }

  @Override
  public boolean sameTokens(Tape other) {
    return size() == other.size()
        && IntStream.range(0, size())
            .allMatch(i -> token(i) == other.token(i) && text(i).equals(other.text(i)));
  }

  @Override
  public UntypedReader source() {
    return new DocumentSource(new Replay());
  }

  private final class Replay extends TokenReader {
    private int next;

    Replay() {
      this.extensions = RecordedTape.this.extensions;
      this.nullIsNaN = RecordedTape.this.nullIsNaN;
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
