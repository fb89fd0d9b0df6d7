package dev.covey.processor.model.facts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What becomes of a record that is made again from the results of its accessors.
 *
 * @param faithful whether the new record is known to equal the old one
 * @param converted the fields that its source is seen to convert, unless the author vouches for it
 */
public record Rebuilding(boolean faithful, List<String> converted) {
  /** Its code does nothing, or only checks, or changes nothing a second time. */
  public static final Rebuilding FAITHFUL = new Rebuilding(true, List.of());

  /** Its code cannot be seen or judged. */
  public static final Rebuilding UNKNOWN = new Rebuilding(false, List.of());

  private static final String FAITHFUL_WORD = "faithful";
  private static final String WHOLE_WORD = "whole";
  private static final String CONVERTS = "converts:";

  /** The words in which a {@link Fact} keeps it. */
  public Set<String> words() {
    Set<String> words = new TreeSet<>(Set.of(faithful ? FAITHFUL_WORD : WHOLE_WORD));
    converted.forEach(field -> words.add(CONVERTS + field));
    return words;
  }

  static Optional<Rebuilding> of(Fact fact) {
    Set<String> words = fact.uses();
    if (words.contains(FAITHFUL_WORD)) {
      return Optional.of(FAITHFUL);
    }
    List<String> converted =
        words.stream()
            .filter(word -> word.startsWith(CONVERTS))
            .map(word -> word.substring(CONVERTS.length()))
            .sorted()
            .toList();
    return words.contains(WHOLE_WORD)
        ? Optional.of(new Rebuilding(false, converted))
        : Optional.empty();
  }
}
