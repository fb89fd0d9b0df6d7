package dev.covey.reflect.function;

import org.jspecify.annotations.Nullable;

/** The code behind one overload. */
@FunctionalInterface
public interface FunctionBody {
  /**
   * Runs with checked arguments. The result of a void function is ignored.
   *
   * @throws Throwable anything; the caller gets it as the cause of {@link CallException.Threw}
   */
  @Nullable Object call(Arguments arguments) throws Throwable;
}
