package dev.covey.reflect;

import dev.covey.reflect.spi.Bits;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Type data that makes a default value. It is present for a type with a {@link
 * ReflectType#defaultValue}, and for primitives (zero), strings, collections, arrays, maps and
 * optionals (empty).
 */
public final class ReflectDefault {
  private final Maker maker;

  private interface Maker {
    @Nullable Object make();
  }

  private ReflectDefault(Maker maker) {
    this.maker = maker;
  }

  /** Data to register for a type that has no default, or should have another. */
  public static ReflectDefault of(Supplier<?> supplier) {
    return new ReflectDefault(supplier::get);
  }

  /** Makes the default, which is null only for a nullable type. */
  public @Nullable Object create() {
    return maker.make();
  }

  static @Nullable ReflectDefault derive(ReflectType<?> type) {
    Primitive primitive = type.primitive();
    if (primitive != null) {
      return of(() -> Bits.box(primitive, 0));
    } else if (type.key().rawType() == String.class && type.kind() == Kind.OPAQUE) {
      return of(() -> "");
    } else if (type instanceof CollectionType<?> collection) {
      return of(collection::newCollection);
    } else if (type instanceof ArrayType<?> array) {
      return of(() -> array.newArray(0));
    } else if (type instanceof MapType<?, ?> map) {
      return of(map::newMap);
    } else if (type instanceof OptionalType<?, ?> optional) {
      return new ReflectDefault(() -> optional.wrap(null));
    }
    return type.defaultValue().isPresent() ? of(() -> type.defaultValue().orElseThrow()) : null;
  }
}
