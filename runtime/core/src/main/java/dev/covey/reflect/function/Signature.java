package dev.covey.reflect.function;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Describes one overload of a function.
 *
 * @param arguments what it takes, in order
 * @param returns what it gives
 * @param docs its Javadoc text without the block tags, or empty
 */
public record Signature(List<ArgumentInfo> arguments, ReturnInfo returns, String docs) {
  static final String RECEIVER = "this";

  /** Copies the list. */
  public Signature {
    arguments = List.copyOf(arguments);
  }

  /** Whether the first argument is the object on which an instance method is called. */
  public boolean hasReceiver() {
    return !arguments.isEmpty() && arguments.get(0).name().equals(RECEIVER);
  }

  /** Text such as {@code (int a, int b) -> int}. */
  @Override
  public String toString() {
    return arguments.stream()
        .map(ArgumentInfo::toString)
        .collect(Collectors.joining(", ", "(", ") -> " + returns));
  }
}
