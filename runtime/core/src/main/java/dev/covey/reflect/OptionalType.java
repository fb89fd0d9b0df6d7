package dev.covey.reflect;

import dev.covey.reflect.spi.TypeSource;
import dev.covey.reflect.spi.Unwrapper;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that may be absent: an {@code Optional}, one of its primitive forms, or a nullable
 * reference. The path of a nullable type is its element's with {@code ?} after it.
 *
 * @param <T> the type described
 * @param <E> the type of the value when present
 */
public final class OptionalType<T, E> extends ReflectType<T> {
  private final ReflectType<E> elementType;
  private final Unwrapper<T, E> unwrap;
  private final Function<E, T> wrap;
  private final @Nullable T empty;

  /** Describes a wrapper; {@code empty} is null for a nullable reference. */
  public OptionalType(
      TypeSource<T> source,
      ReflectType<E> elementType,
      Unwrapper<T, E> unwrap,
      Function<E, T> wrap,
      @Nullable T empty) {
    super(source, Kind.OPTIONAL);
    this.elementType = elementType;
    this.unwrap = unwrap;
    this.wrap = wrap;
    this.empty = empty;
  }

  /** The type of the value when present. */
  public ReflectType<E> elementType() {
    return elementType;
  }

  /** Whether absence is null, as opposed to an empty wrapper. */
  public boolean isNullable() {
    return empty == null;
  }

  /** The value inside, or null if it is absent. */
  public @Nullable E unwrap(@Nullable T optional) {
    return optional == null ? null : unwrap.apply(optional);
  }

  /** The optional that holds {@code element}, or the absent one for null. */
  public @Nullable T wrap(@Nullable E element) {
    return element == null ? empty : wrap.apply(element);
  }

  @Override
  public boolean isInstance(@Nullable Object value) {
    return isNullable() ? value == null || elementType.isInstance(value) : super.isInstance(value);
  }

  @Override
  List<ReflectType<?>> dependencies() {
    return List.of(elementType);
  }
}
