package dev.covey.ecs;

import java.util.List;

/**
 * Two systems that conflict, and whose order no {@code after} or {@code before} states.
 *
 * @param first the system that runs first
 * @param second the other
 * @param shared the names of the data that both use and one writes; {@code World} if one is
 *     exclusive
 */
public record Ambiguity(String first, String second, List<String> shared) {
  /** Copies the list. */
  public Ambiguity {
    shared = List.copyOf(shared);
  }

  @Override
  public String toString() {
    return first
        + " and "
        + second
        + " have no stated order, and share "
        + String.join(", ", shared);
  }
}
