package dev.covey.ecs;

import dev.covey.reflect.Dynamic;
import dev.covey.reflect.Kind;
import dev.covey.reflect.ReflectDefault;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectFromReflect;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypeRegistry;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds, patches and copies the values of one type, each given as itself or as a Dynamic. */
final class ReflectedValues<T> {
  private final ReflectType<T> type;
  private final TypeRegistry registry;

  ReflectedValues(ReflectType<T> type, TypeRegistry registry) {
    this.type = type;
    this.registry = registry;
  }

  /** Whether the type has the facet and was meant to be reflected. */
  static boolean isReflected(Facet facet, ReflectType<?> type, TypeRegistry registry) {
    // A nullable type shares its class with the plain one, and any enum has a type of sorts.
    return type.kind() != Kind.OPTIONAL
        && GeneratedTypes.has(facet, type.key().rawType())
        && (!type.typeArguments().isEmpty() || registry.find(type.typePath()).isPresent());
  }

  ReflectType<T> type() {
    return type;
  }

  T build(Object given) {
    if (!(given instanceof Dynamic dynamic)) {
      return cast(given);
    }
    Optional<ReflectFromReflect> conversion = registry.data(type, ReflectFromReflect.class);
    if (conversion.isPresent()) {
      return cast(conversion.get().fromReflect(dynamic));
    }
    Optional<ReflectDefault> start = registry.data(type, ReflectDefault.class);
    return start.isPresent() ? patch(start.get().create(), dynamic) : type.fromReflect(dynamic);
  }

  T patch(@Nullable Object target, Object patch) {
    return type.apply(cast(target), toDynamic(patch));
  }

  T copy(Object value) {
    return type.deepClone(cast(value));
  }

  Dynamic toDynamic(Object given) {
    return given instanceof Dynamic dynamic ? dynamic : type.toDynamic(cast(given));
  }

  @SuppressWarnings("unchecked") // The class is checked; type arguments cannot be.
  private T cast(@Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      throw new ReflectException(
          "Expected "
              + type
              + ", found "
              + (value == null ? "null" : TypeKey.of(value.getClass()))
              + ". Pass a value of that type, or a Dynamic of its shape.");
    }
    return (T) value;
  }
}
