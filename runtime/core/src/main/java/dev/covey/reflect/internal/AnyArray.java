package dev.covey.reflect.internal;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works on arrays of any element type. */
public final class AnyArray {
  private AnyArray() {}

  /** Makes an array of the given array class. */
  public static Object create(Class<?> arrayType, int length) {
    return switch (arrayType.componentType().getName()) {
      case "boolean" -> new boolean[length];
      case "byte" -> new byte[length];
      case "short" -> new short[length];
      case "char" -> new char[length];
      case "int" -> new int[length];
      case "long" -> new long[length];
      case "float" -> new float[length];
      case "double" -> new double[length];
      default -> Arrays.copyOf(new Object[0], length, arrayType.asSubclass(Object[].class));
    };
  }

  /** The number of elements. */
  public static int length(Object array) {
    if (array instanceof boolean[] values) {
      return values.length;
    }
    if (array instanceof byte[] values) {
      return values.length;
    }
    if (array instanceof short[] values) {
      return values.length;
    }
    if (array instanceof char[] values) {
      return values.length;
    }
    if (array instanceof int[] values) {
      return values.length;
    }
    if (array instanceof long[] values) {
      return values.length;
    }
    if (array instanceof float[] values) {
      return values.length;
    }
    if (array instanceof double[] values) {
      return values.length;
    }
    return ((Object[]) array).length;
  }

  /** An element, boxed. */
  public static @Nullable Object get(Object array, int index) {
    if (array instanceof boolean[] values) {
      return values[index];
    }
    if (array instanceof byte[] values) {
      return values[index];
    }
    if (array instanceof short[] values) {
      return values[index];
    }
    if (array instanceof char[] values) {
      return values[index];
    }
    if (array instanceof int[] values) {
      return values[index];
    }
    if (array instanceof long[] values) {
      return values[index];
    }
    if (array instanceof float[] values) {
      return values[index];
    }
    if (array instanceof double[] values) {
      return values[index];
    }
    return ((Object[]) array)[index];
  }

  /** Replaces an element, unboxing it if need be. */
  public static void set(Object array, int index, @Nullable Object element) {
    if (array instanceof Object[] objects) {
      @Nullable Object[] values = objects;
      values[index] = element;
      return;
    }
    Object box = Objects.requireNonNull(element);
    switch (array) {
      case boolean[] values -> values[index] = (Boolean) box;
      case byte[] values -> values[index] = (Byte) box;
      case short[] values -> values[index] = (Short) box;
      case char[] values -> values[index] = (Character) box;
      case int[] values -> values[index] = (Integer) box;
      case long[] values -> values[index] = (Long) box;
      case float[] values -> values[index] = (Float) box;
      default -> ((double[]) array)[index] = (Double) box;
    }
  }
}
