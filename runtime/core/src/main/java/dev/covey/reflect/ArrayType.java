package dev.covey.reflect;

import dev.covey.reflect.internal.AnyArray;
import dev.covey.reflect.spi.TypeSource;
import org.jspecify.annotations.Nullable;

/**
 * A Java array. To avoid boxing, cast an array of primitives to its own class.
 *
 * @param <A> the array type, such as {@code float[]}
 */
public final class ArrayType<A> extends ReflectType<A> {
  private final ReflectType<?> elementType;

  /** Describes the arrays of {@code elementType}. */
  public ArrayType(ReflectType<?> elementType) {
    super(TypeSource.arrayOf(elementType), Kind.ARRAY);
    this.elementType = elementType;
  }

  /** The type of the elements. */
  public ReflectType<?> elementType() {
    return elementType;
  }

  /** Makes an array of zeros or nulls. */
  @SuppressWarnings("unchecked") // The array is made from this type's own class.
  public A newArray(int length) {
    return (A) AnyArray.create(key().rawType(), length);
  }

  /** The number of elements. */
  public int length(A array) {
    return AnyArray.length(array);
  }

  /** An element, boxed if it is primitive. */
  public @Nullable Object get(A array, int index) {
    return AnyArray.get(array, index);
  }

  /**
   * Replaces an element in place.
   *
   * @throws ReflectException if it is not of the element type
   */
  public void set(A array, int index, @Nullable Object element) {
    if (!elementType.isInstance(element)) {
      throw ReflectException.wrongValue(elementType, element).under("[" + index + "]");
    }
    AnyArray.set(array, index, element);
  }
}
