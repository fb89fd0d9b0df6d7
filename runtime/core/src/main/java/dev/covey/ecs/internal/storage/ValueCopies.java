package dev.covey.ecs.internal.storage;

import dev.covey.reflect.CollectionType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OpaqueType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies reflected values for a second owner. One that cannot change is shared instead. */
public final class ValueCopies {
  private ValueCopies() {}

  /** A value that behaves alike, and shares nothing reflected that could change. */
  public static <T> T of(ReflectType<T> type, T value) {
    return isFrozen(type, value, 0) ? value : type.deepClone(value);
  }

  /** Whether a copy would share all of the value that can change. */
  static boolean isFrozen(ReflectType<?> type, @Nullable Object value) {
    return isFrozen(type, value, 0);
  }

  @SuppressWarnings("unchecked") // The value is of the type.
  private static boolean isFrozen(ReflectType<?> type, @Nullable Object value, int depth) {
    if (value == null || value instanceof Enum<?>) {
      return true;
    }
    int next = depth + 1;
    return depth < ReflectType.MAX_DEPTH
        && switch (type) {
          case OpaqueType<?> _ -> true;
          case FieldsType<?> struct ->
              value instanceof Record
                  && ((FieldsType<Object>) struct)
                      .fields().stream()
                          .allMatch(each -> isFrozen(each.type(), each.get(value), next));
          case EnumType<?> sum ->
              isFrozen(((EnumType<Object>) sum).variantOf(value).data(), value, next);
          case OptionalType<?, ?> optional ->
              isFrozen(
                  optional.elementType(),
                  ((OptionalType<Object, Object>) optional).unwrap(value),
                  next);
          case CollectionType<?> all ->
              isImmutable(value) && areFrozen(all.elementType(), (Collection<?>) value, next);
          case MapType<?, ?> map ->
              isImmutable(value)
                  && areFrozen(map.keyType(), ((Map<?, ?>) value).keySet(), next)
                  && areFrozen(map.valueType(), ((Map<?, ?>) value).values(), next);
          default -> false;
        };
  }

  private static boolean areFrozen(ReflectType<?> type, Collection<?> values, int depth) {
    return values.stream().allMatch(each -> isFrozen(type, each, depth));
  }

  /** Whether it came from {@code List.of} or its kin. */
  private static boolean isImmutable(Object collection) {
    return collection.getClass().getName().startsWith("java.util.ImmutableCollections$");
  }
}
