package dev.covey.reflect;

import dev.covey.reflect.PathException.Reason;
import java.util.ArrayList;
import java.util.List;

/** Splits a path's text into steps. */
final class PathParser {
  private final String text;
  private int position;
  private int stepOffset;

  private PathParser(String text) {
    this.text = text;
  }

  static List<PathSite> parse(String text) {
    if (text.length() > ParsedPath.MAX_LENGTH) {
      throw new PathException(
          Reason.TOO_LONG,
          text,
          ParsedPath.MAX_LENGTH,
          "a path has at most " + ParsedPath.MAX_LENGTH + " characters");
    }
    PathParser parser = new PathParser(text);
    List<PathSite> sites = new ArrayList<>();
    while (!parser.atEnd()) {
      PathStep step = parser.step();
      sites.add(new PathSite(text, parser.stepOffset, step));
    }
    return List.copyOf(sites);
  }

  static boolean isName(String word) {
    return !isDigits(word) && word.chars().noneMatch(PathParser::isSymbol);
  }

  private PathStep step() {
    char first = text.charAt(position);
    if (!isSymbol(first)) {
      String word = word();
      stepOffset = position;
      return member(word);
    }
    stepOffset = ++position;
    return switch (first) {
      case '.' -> member(word());
      case '#' -> new PathStep.FieldIndex(index(word()));
      case '[' -> element();
      default -> throw error(Reason.UNOPENED_BRACKET, "this ] has no [ before it");
    };
  }

  private PathStep member(String word) {
    return isDigits(word) ? new PathStep.TupleIndex(index(word)) : new PathStep.Field(word);
  }

  private PathStep element() {
    int index = index(word());
    if (atEnd()) {
      throw error(Reason.UNCLOSED_BRACKET, "this [ is not closed. Add a ].");
    }
    char close = text.charAt(position++);
    if (close != ']') {
      throw error(Reason.WRONGLY_CLOSED_BRACKET, "expected ], found " + close);
    }
    return new PathStep.ListIndex(index);
  }

  private String word() {
    if (atEnd()) {
      throw error(Reason.MISSING_NAME, "expected a name or an index, but the path ends");
    }
    int start = position;
    while (!atEnd() && !isSymbol(text.charAt(position))) {
      position++;
    }
    if (position == start) {
      throw error(
          Reason.SYMBOL_FOR_NAME, "expected a name or an index, found " + text.charAt(start));
    }
    return text.substring(start, position);
  }

  private int index(String word) {
    if (!isDigits(word)) {
      throw badIndex(word);
    }
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException tooLarge) {
      throw badIndex(word);
    }
  }

  private PathException badIndex(String word) {
    return error(
        Reason.BAD_INDEX, "expected an index from 0 to " + Integer.MAX_VALUE + ", found " + word);
  }

  private boolean atEnd() {
    return position == text.length();
  }

  private PathException error(Reason reason, String problem) {
    return new PathException(reason, text, stepOffset, problem);
  }

  private static boolean isSymbol(int c) {
    return c == '.' || c == '#' || c == '[' || c == ']';
  }

  private static boolean isDigits(String word) {
    return word.chars().allMatch(c -> c >= '0' && c <= '9');
  }
}
