package dev.covey.reflect.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells whether a record that was made again had a field converted by its own code. */
public final class Conversions {
  /** The share of a number by which normalising it once more may move it. */
  private static final double ROUNDING = 1e-6;

  private Conversions() {}

  /** Whether a constructor changed a field by more than rounding does. */
  public static boolean differ(double first, double second) {
    return Double.compare(first, second) != 0
        && !(Math.abs(first - second) <= ROUNDING * Math.min(Math.abs(first), Math.abs(second)));
  }

  /** Whether a constructor changed a field, and did not merely copy it. */
  public static boolean differ(@Nullable Object first, @Nullable Object second) {
    if (first == null || second == null) {
      return first != null || second != null;
    }
    return switch (first) {
      case Float _, Double _ ->
          !(second instanceof Number number)
              || differ(((Number) first).doubleValue(), number.doubleValue());
      case String _,
          Integer _,
          Long _,
          Short _,
          Byte _,
          Boolean _,
          Character _,
          Enum<?> _,
          BigDecimal _,
          BigInteger _,
          Duration _ ->
          !first.equals(second);
      case int[] _, long[] _, short[] _, byte[] _, char[] _, boolean[] _, float[] _, double[] _ ->
          !Objects.deepEquals(first, second);
      case List<?> list when second instanceof List<?> other -> differInOrder(list, other);
      case Collection<?> all when second instanceof Collection<?> other ->
          all.size() != other.size();
      case Map<?, ?> map when second instanceof Map<?, ?> other -> map.size() != other.size();
      // The copy of another object need not equal it.
      default -> false;
    };
  }

  /** What to tell the user if so. */
  public static String refusal(String record, String field) {
    return ("%1$s cannot be made again from its fields: its constructor or accessor would convert"
            + " %1$s.%2$s a second time. Move the conversion to a static factory method, or"
            + " store a whole new %1$s.")
        .formatted(record, field);
  }

  private static boolean differInOrder(List<?> first, List<?> second) {
    if (first.size() != second.size()) {
      return true;
    }
    Iterator<?> others = second.iterator();
    for (Object element : first) {
      if (differ(element, others.next())) {
        return true;
      }
    }
    return false;
  }
}
