package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes fields whose setters may clamp or check against each other, in whichever order works. */
@SuppressWarnings("ReferenceEquality") // The very object needs no comparing.
final class Setters {
  /** What a setter and a getter that convert units may lose by rounding. */
  private static final int ROUNDING_ULPS = 4;

  private Setters() {}

  /**
   * Writes {@code first}, and then those of {@code all} that do not hold their values, for as long
   * as that helps. A setter that still throws then has its exception passed on.
   *
   * @return the fields that still differ
   */
  static <T> List<FieldInfo<T>> settle(
      T owner,
      List<FieldInfo<T>> first,
      List<FieldInfo<T>> all,
      @Nullable Object[] values,
      Consumer<FieldInfo<T>> write) {
    List<FieldInfo<T>> pending = first;
    for (int pass = 0; ; pass++) {
      RuntimeException refusal = null;
      List<FieldInfo<T>> wrong = new ArrayList<>();
      for (FieldInfo<T> field : pending) {
        try {
          write.accept(field);
        } catch (RuntimeException e) {
          refusal = refusal == null ? e : refusal;
          wrong.add(field);
        }
      }
      for (FieldInfo<T> field : all) {
        if (!wrong.contains(field) && !holds(field, owner, values[field.index()])) {
          wrong.add(field);
        }
      }
      if (wrong.isEmpty() || wrong.equals(pending) || pass >= all.size()) {
        if (refusal != null) {
          throw refusal;
        }
        return wrong;
      }
      pending = wrong;
    }
  }

  static <T> boolean holds(FieldInfo<T> field, T owner, @Nullable Object wanted) {
    Object found = field.get(owner);
    if (found == wanted || found == null || wanted == null) {
      return found == wanted;
    }
    return switch (wanted) {
      case Float x ->
          x.equals(found)
              || (Float.isFinite(x) && Math.abs(x - (Float) found) <= ROUNDING_ULPS * Math.ulp(x));
      case Double x ->
          x.equals(found)
              || (Double.isFinite(x)
                  && Math.abs(x - (Double) found) <= ROUNDING_ULPS * Math.ulp(x));
      // The owner may keep the contents in a container of its own, in another order.
      case Collection<?> _, Map<?, ?> _ ->
          ContainerForm.keysOf(found).size() == ContainerForm.keysOf(wanted).size();
      default ->
          wanted.equals(found)
              || ToDynamic.check(field.type(), wanted)
                      .reflectEquals(ToDynamic.check(field.type(), found))
                  != Equality.UNEQUAL;
    };
  }

  static <T> ReflectException changed(FieldInfo<T> field, T copy, @Nullable Object wanted) {
    return new ReflectException(
            "the setters turn "
                + wanted
                + " into "
                + field.get(copy)
                + ", in any order. Let the setter take what the getter gives, or take the field"
                + " in a constructor.",
            new IllegalStateException(field + " does not keep what it is given"))
        .under("." + field.name());
  }
}
