package dev.covey.reflect;

import dev.covey.reflect.spi.TypeSource;
import java.util.Collection;
import java.util.function.Supplier;

/**
 * A collection of distinct elements.
 *
 * @param <E> the type of the elements
 */
public final class SetType<E> extends CollectionType<E> {
  /** Describes a class whose empty instances come from {@code factory}. */
  public SetType(
      TypeSource<Collection<E>> source,
      ReflectType<E> elementType,
      Supplier<Collection<E>> factory) {
    super(source, Kind.SET, elementType, factory);
  }
}
