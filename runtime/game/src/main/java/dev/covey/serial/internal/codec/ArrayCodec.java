package dev.covey.serial.internal.codec;

import dev.covey.reflect.ArrayType;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array, which is stored as a list. */
final class ArrayCodec<A> extends Codec {
  private final ArrayType<A> array;
  private final Codec element;

  ArrayCodec(ArrayType<A> array, Codec element) {
    super(array);
    this.array = array;
    this.element = element;
  }

  @Override
  @SuppressWarnings("unchecked") // Callers pass values of the codec's type.
  void writePresent(Object value, Sink out, int depth) {
    List<@Nullable Object> items =
        new AbstractList<@Nullable Object>() {
          @Override
          public @Nullable Object get(int index) {
            return array.get((A) value, index);
          }

          @Override
          public int size() {
            return array.length((A) value);
          }
        };
    CollectionCodec.writeItems(items, element, out, depth);
  }

  @Override
  public Object read(Source in, int depth) {
    List<@Nullable Object> items = CollectionCodec.readItems(element, in, depth);
    A result = array.newArray(items.size());
    for (int i = 0; i < items.size(); i++) {
      array.set(result, i, items.get(i));
    }
    return result;
  }

  @Override
  Object initial() {
    return array.newArray(0);
  }
}
