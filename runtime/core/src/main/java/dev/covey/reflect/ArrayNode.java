package dev.covey.reflect;

import dev.covey.reflect.internal.AnyArray;
import org.jspecify.annotations.Nullable;

/** A path's step into an array. */
final class ArrayNode extends PartNode {
  private final ArrayType<Object> type;
  private final boolean copies;
  private final int index;
  private final @Nullable Primitive primitive;

  ArrayNode(PathSite site, ArrayType<Object> type, boolean copies, PathNode next) {
    super(site, next);
    this.type = type;
    this.copies = copies;
    this.index = site.index();
    ReflectType<?> element = type.elementType();
    this.primitive = element.key().rawType().isPrimitive() ? element.primitive() : null;
  }

  @Override
  @Nullable Object part(@Nullable Object owner) {
    return type.get(checked(owner), index);
  }

  @Override
  Object replace(Object owner, @Nullable Object part) {
    Object array = writable(owner);
    type.set(array, index, part);
    return array;
  }

  @Override
  long getBits(@Nullable Object value, Primitive wanted) {
    return primitive == wanted
        ? PathBits.getElement(checked(value), index, wanted)
        : super.getBits(value, wanted);
  }

  @Override
  @Nullable Object set(
      @Nullable Object value, @Nullable Primitive given, long bits, @Nullable Object object) {
    if (given == null || primitive != given) {
      return super.set(value, given, bits, object);
    }
    Object array = writable(checked(value));
    PathBits.setElement(array, index, given, bits);
    return array;
  }

  private Object checked(@Nullable Object value) {
    Object array = site.present(value);
    site.checkIndex(index, type.length(array));
    return array;
  }

  private Object writable(Object array) {
    if (!copies) {
      return array;
    }
    int length = type.length(array);
    Object copy = AnyArray.create(array.getClass(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return copy;
  }
}
