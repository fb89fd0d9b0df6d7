package dev.covey.reflect.function;

import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A call that failed. Each way of failing has its own subclass. */
public abstract sealed class CallException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The function's name. */
  private final String function;

  private CallException(String function, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.function = function;
  }

  /** The name of the function called; {@code <anonymous>} if it has none. */
  public final String function() {
    return function;
  }

  private static String listed(List<Signature> signatures) {
    return signatures.stream().map(Signature::toString).collect(Collectors.joining("; "));
  }

  /** No function or method has the name. */
  public static final class NotFound extends CallException {
    private static final long serialVersionUID = 1;

    NotFound(String function, String message) {
      super(function, message, null);
    }
  }

  /** No overload takes that many arguments. */
  public static final class WrongCount extends CallException {
    private static final long serialVersionUID = 1;

    /** The counts accepted. */
    private final int[] expected;

    /** The count given. */
    private final int given;

    WrongCount(String function, List<Signature> signatures, int given) {
      super(
          function,
          "%s was given %s %s, but takes %s"
              .formatted(
                  function, given, given == 1 ? "argument" : "arguments", listed(signatures)),
          null);
      this.expected =
          signatures.stream().mapToInt(s -> s.arguments().size()).distinct().sorted().toArray();
      this.given = given;
    }

    /** The counts that the function accepts, ascending. */
    public List<Integer> expected() {
      return Arrays.stream(expected).boxed().toList();
    }

    /** The count given. */
    public int given() {
      return given;
    }
  }

  /** An argument does not fit the only overload that takes that many. */
  public static final class WrongType extends CallException {
    private static final long serialVersionUID = 1;

    /** The argument's position. */
    private final int index;

    /** The parameter's type path. */
    private final String expected;

    /** What was given. */
    private final String given;

    WrongType(
        String function, int index, ArgumentInfo parameter, String given, ReflectException cause) {
      super(
          function,
          "Argument %s (%s) of %s does not fit: %s"
              .formatted(index, parameter.name(), function, cause.getMessage()),
          cause);
      this.index = index;
      this.expected = parameter.type().typePath();
      this.given = given;
    }

    /** The argument's position from 0, counting a receiver. */
    public int index() {
      return index;
    }

    /** The type path of the parameter. */
    public String expected() {
      return expected;
    }

    /** The type or the shape of what was given. */
    public String given() {
      return given;
    }
  }

  /** Several overloads take that many arguments, and none fits, or none fits best. */
  public static final class NoOverload extends CallException {
    private static final long serialVersionUID = 1;

    /** Whether several fit. */
    private final boolean ambiguous;

    NoOverload(String function, ArgumentList given, List<Signature> candidates, boolean ambiguous) {
      super(
          function,
          ambiguous
              ? ("Several overloads of %s fit %s: %s. Give the arguments' types, or choose one"
                      + " with overload(index).")
                  .formatted(function, given, listed(candidates))
              : "No overload of %s takes %s. It has %s"
                  .formatted(function, given, listed(candidates)),
          null);
      this.ambiguous = ambiguous;
    }

    /** Whether several fit equally well, as opposed to none. */
    public boolean isAmbiguous() {
      return ambiguous;
    }
  }

  /** The function ran and threw this exception's cause. */
  public static final class Threw extends CallException {
    private static final long serialVersionUID = 1;

    Threw(String function, Throwable cause) {
      super(function, function + " threw " + cause, cause);
    }
  }

  /** The function ran and returned something other than it declares. */
  public static final class WrongResult extends CallException {
    private static final long serialVersionUID = 1;

    WrongResult(String function, ReflectType<?> expected, String found) {
      super(
          function,
          "%s returned %s, but declares %s. Correct its return type; mark it @Nullable to allow null."
              .formatted(function, found, expected.typePath()),
          null);
    }
  }
}
