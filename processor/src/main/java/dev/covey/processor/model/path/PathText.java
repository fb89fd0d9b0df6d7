package dev.covey.processor.model.path;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a path into steps as the runtime's {@code PathParser} does, which the processor cannot
 * call. {@code PathAgreementTest} holds the two together.
 */
public final class PathText {
  private static final int MAX_LENGTH = 1024;
  private static final String SYMBOLS = ".#[]";

  /** The four ways to write a step. */
  public enum Form {
    NAME,
    POSITION,
    TUPLE_INDEX,
    ELEMENT
  }

  /**
   * One step.
   *
   * @param word the name, or the digits of the index
   * @param offset the position after its first token
   */
  public record Step(Form form, String word, int offset) {
    /** The number in a step that is not a name. */
    public int index() {
      return Integer.parseInt(word);
    }

    @Override
    public String toString() {
      return switch (form) {
        case NAME, TUPLE_INDEX -> "." + word;
        case POSITION -> "#" + word;
        case ELEMENT -> "[" + word + "]";
      };
    }
  }

  /** Text that is no path. */
  public static final class MalformedException extends Exception {
    private static final long serialVersionUID = 1;

    private final int offset;

    MalformedException(int offset, String problem) {
      super(problem);
      this.offset = offset;
    }

    /** The position after the faulty step's first token. */
    public int offset() {
      return offset;
    }
  }

  private final String text;
  private int position;
  private int offset;

  private PathText(String text) {
    this.text = text;
  }

  /** The steps of a path. */
  public static List<Step> parse(String text) throws MalformedException {
    if (text.length() > MAX_LENGTH) {
      throw new MalformedException(MAX_LENGTH, "a path has at most " + MAX_LENGTH + " characters.");
    }
    PathText parser = new PathText(text);
    List<Step> steps = new ArrayList<>();
    while (parser.position < text.length()) {
      steps.add(parser.step());
    }
    return steps;
  }

  private Step step() throws MalformedException {
    if (atWord()) {
      String word = word();
      offset = position;
      return member(word);
    }
    char symbol = text.charAt(position);
    offset = ++position;
    return switch (symbol) {
      case '.' -> member(word());
      case '#' -> numbered(Form.POSITION, word());
      case '[' -> element();
      default -> throw new MalformedException(offset, "this ] has no [ before it.");
    };
  }

  private Step member(String word) throws MalformedException {
    return isDigits(word) ? numbered(Form.TUPLE_INDEX, word) : new Step(Form.NAME, word, offset);
  }

  private Step element() throws MalformedException {
    Step step = numbered(Form.ELEMENT, word());
    if (!text.startsWith("]", position++)) {
      throw new MalformedException(offset, "this [ is not closed. Add a ] after the index.");
    }
    return step;
  }

  private Step numbered(Form form, String word) throws MalformedException {
    if (!isDigits(word) || new BigInteger(word).bitLength() >= Integer.SIZE) {
      throw new MalformedException(
          offset, "expected an index from 0 to " + Integer.MAX_VALUE + ", found " + word + ".");
    }
    return new Step(form, word, offset);
  }

  private String word() throws MalformedException {
    int start = position;
    while (atWord()) {
      position++;
    }
    if (position == start) {
      String found = start == text.length() ? "but the path ends" : "found " + text.charAt(start);
      throw new MalformedException(offset, "expected a name or an index, " + found + ".");
    }
    return text.substring(start, position);
  }

  private boolean atWord() {
    return position < text.length() && SYMBOLS.indexOf(text.charAt(position)) < 0;
  }

  private static boolean isDigits(String word) {
    return word.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
