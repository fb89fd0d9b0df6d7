package dev.covey.reflect.internal;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a mistyped one was meant to be. */
public final class NearestName {
  private static final int MAX_EDITS = 3;

  private NearestName() {}

  /** A sentence to append to a message, such as {@code " Did you mean speed?"}, or nothing. */
  public static String hint(String name, Iterable<String> candidates) {
    String nearest = find(name, candidates);
    return nearest == null ? "" : " Did you mean " + nearest + "?";
  }

  /**
   * The candidate fewest edits away, ignoring case, or null if none is close. A tie goes to the
   * first in alphabetical order.
   */
  public static @Nullable String find(String name, Iterable<String> candidates) {
    String wanted = name.toLowerCase(Locale.ROOT);
    int fewest = Math.min(MAX_EDITS, (name.length() + 1) / 3);
    String nearest = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - name.length()) > fewest) {
        continue;
      }
      int edits = distance(wanted, candidate.toLowerCase(Locale.ROOT));
      if (edits < fewest
          || (edits == fewest && (nearest == null || candidate.compareTo(nearest) < 0))) {
        fewest = edits;
        nearest = candidate;
      }
    }
    return nearest;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[] twoBack = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(previous, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      int[] spare = twoBack;
      twoBack = previous;
      previous = row;
      row = spare;
    }
    return previous[b.length()];
  }
}
