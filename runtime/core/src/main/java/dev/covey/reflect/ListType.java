package dev.covey.reflect;

import dev.covey.reflect.spi.TypeSource;
import java.util.Collection;
import java.util.function.Supplier;

/**
 * A list, a queue or another collection that keeps its order and its duplicates.
 *
 * @param <E> the type of the elements
 */
public final class ListType<E> extends CollectionType<E> {
  /** Describes a class whose empty instances come from {@code factory}. */
  public ListType(
      TypeSource<Collection<E>> source,
      ReflectType<E> elementType,
      Supplier<Collection<E>> factory) {
    super(source, Kind.LIST, elementType, factory);
  }
}
