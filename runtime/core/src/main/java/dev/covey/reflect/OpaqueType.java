package dev.covey.reflect;

import dev.covey.reflect.spi.TypeSource;
import java.util.List;

/**
 * A type whose values pass through reflection whole: a primitive, a string, an entity.
 *
 * @param <T> the type described
 */
public final class OpaqueType<T> extends ReflectType<T> {
  /** Called by generated code. */
  public OpaqueType(TypeSource<T> source) {
    super(source, Kind.OPAQUE);
  }

  /** Describes any class as opaque, under its canonical name. */
  public static <T> OpaqueType<T> of(Class<T> type) {
    return new OpaqueType<>(new TypeSource<>(type, TypeKey.of(type).toString()));
  }

  @Override
  List<ReflectType<?>> dependencies() {
    return List.of();
  }
}
