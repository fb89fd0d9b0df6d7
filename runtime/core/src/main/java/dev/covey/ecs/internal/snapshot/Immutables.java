package dev.covey.ecs.internal.snapshot;

import dev.covey.ecs.Entity;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.OpaqueType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Tells which values a snapshot may share with its world. */
final class Immutables {
  /** Classes whose text is their whole value, and the same in every run. */
  private static final Set<Class<?>> PRINTABLE =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          BigDecimal.class,
          UUID.class,
          java.time.Duration.class,
          java.time.Instant.class,
          java.time.LocalDate.class,
          java.time.LocalTime.class,
          java.time.LocalDateTime.class,
          java.net.URI.class,
          Entity.class);

  private Immutables() {}

  static boolean isPrintable(Object value) {
    return PRINTABLE.contains(value.getClass());
  }

  static boolean isKnown(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Enum<?>
        || value instanceof Float
        || value instanceof Double
        || isPrintable(value);
  }

  /** Whether a reflected copy would share everything that could change. */
  static boolean needsNoCopy(ReflectType<?> type) {
    return needsNoCopy(type, new HashSet<>());
  }

  private static boolean needsNoCopy(ReflectType<?> type, Set<ReflectType<?>> seen) {
    Class<?> raw = type.key().rawType();
    if (!seen.add(type) || raw.isEnum() || type instanceof OpaqueType<?>) {
      return true;
    } else if (type instanceof FieldsType<?> struct) {
      return Record.class.isAssignableFrom(raw)
          && struct.fields().stream().allMatch(field -> needsNoCopy(field.type(), seen));
    } else if (type instanceof EnumType<?> sum) {
      return sum.variants().stream()
          .flatMap(variant -> variant.data().fields().stream())
          .allMatch(field -> needsNoCopy(field.type(), seen));
    }
    return type instanceof OptionalType<?, ?> optional && needsNoCopy(optional.elementType(), seen);
  }
}
