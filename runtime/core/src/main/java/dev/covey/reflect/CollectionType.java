package dev.covey.reflect;

import dev.covey.reflect.spi.TypeSource;
import java.util.Collection;
import java.util.function.Supplier;

/**
 * A list or a set, whose values are read and filled as any {@link Collection} is.
 *
 * @param <E> the type of the elements
 */
public abstract sealed class CollectionType<E> extends ReflectType<Collection<E>>
    permits ListType, SetType {
  private final ReflectType<E> elementType;
  private final Supplier<Collection<E>> factory;

  CollectionType(
      TypeSource<Collection<E>> source,
      Kind kind,
      ReflectType<E> elementType,
      Supplier<Collection<E>> factory) {
    super(source, kind);
    this.elementType = elementType;
    this.factory = factory;
  }

  /** The type of the elements. */
  public final ReflectType<E> elementType() {
    return elementType;
  }

  /** Makes an empty, modifiable collection of the declared class. */
  public final Collection<E> newCollection() {
    return factory.get();
  }
}
