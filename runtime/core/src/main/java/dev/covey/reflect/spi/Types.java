package dev.covey.reflect.spi;

import dev.covey.reflect.ArrayType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.OpaqueType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.internal.BuiltInTypes;

/** The types of fields that have no companion. */
public final class Types {
  private Types() {}

  /** A type that the runtime describes itself, such as {@code float} or {@code List<String>}. */
  public static ReflectType<?> builtIn(Class<?> rawType, ReflectType<?>... arguments) {
    ReflectType<?> type = BuiltInTypes.find(rawType, arguments);
    if (type == null) {
      throw new IllegalStateException(
          rawType.getName()
              + " is not built in. Use the same version of covey-processor and covey-runtime.");
    }
    return type;
  }

  /** The arrays of a type. */
  public static ReflectType<?> array(ReflectType<?> element) {
    return new ArrayType<>(element);
  }

  /** A type with null added. */
  public static <T> ReflectType<?> nullable(ReflectType<T> element) {
    return element instanceof OptionalType<?, ?> optional && optional.isNullable()
        ? element
        : new OptionalType<T, T>(TypeSource.nullable(element), element, v -> v, v -> v, null);
  }

  /** An enum without {@code @Reflect}, given its {@code values()}. */
  public static <E extends Enum<E>> ReflectType<?> plainEnum(Class<E> type, E[] constants) {
    return new EnumType<>(new ConstantSource<>(type, TypeKey.of(type).toString(), constants));
  }

  /** A type argument that only lends its name, because no reflected field uses it. */
  public static ReflectType<?> nameOnly(Class<?> rawType, ReflectType<?>... arguments) {
    return opaque(rawType, arguments);
  }

  private static <T> ReflectType<T> opaque(Class<T> rawType, ReflectType<?>[] arguments) {
    return new OpaqueType<>(new TypeSource<>(rawType, TypeKey.of(rawType).toString(), arguments));
  }
}
