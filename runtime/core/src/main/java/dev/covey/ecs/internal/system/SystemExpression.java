package dev.covey.ecs.internal.system;

import dev.covey.ecs.spi.SystemFactory;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a system is put together from methods. A {@link SystemBinder} makes it in a world. */
public sealed interface SystemExpression {
  /**
   * Whether two recipes have one shape, and the test accepts each pair of factories or functions.
   */
  static boolean match(
      SystemExpression one, SystemExpression other, BiPredicate<Object, Object> test) {
    if (one instanceof Method a && other instanceof Method b) {
      return test.test(a.factory(), b.factory());
    }
    if (one instanceof Pipe a && other instanceof Pipe b) {
      return match(a.first(), b.first(), test) && match(a.second(), b.second(), test);
    }
    if (one instanceof Mapped a && other instanceof Mapped b) {
      return test.test(a.function(), b.function()) && match(a.system(), b.system(), test);
    }
    if (one instanceof Combined a && other instanceof Combined b && a.operator() == b.operator()) {
      for (int i = 0; i < a.operands().size(); i++) {
        if (!match(a.operands().get(i).expression, b.operands().get(i).expression, test)) {
          return false;
        }
      }
      return true;
    }
    return false;
  }

  /** One method. */
  record Method(String name, SystemFactory factory) implements SystemExpression {}

  /** Gives the result of one system to the next. */
  record Pipe(SystemExpression first, SystemExpression second) implements SystemExpression {}

  /** Changes a system's result. */
  record Mapped(
      String name, SystemExpression system, Function<@Nullable Object, @Nullable Object> function)
      implements SystemExpression {}

  /** One or two conditions under an operator. */
  record Combined(Operator operator, List<SystemConfig<?, ?>> operands)
      implements SystemExpression {}

  /** A way to combine conditions. */
  enum Operator {
    NOT("not"),
    AND("and"),
    OR("or"),
    AND_EAGER("andEager"),
    OR_EAGER("orEager"),
    XOR("xor");

    final String label;

    Operator(String label) {
      this.label = label;
    }
  }
}
