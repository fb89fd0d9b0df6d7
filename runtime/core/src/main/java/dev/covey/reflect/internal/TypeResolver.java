package dev.covey.reflect.internal;

import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.spi.Facet;
import dev.covey.reflect.spi.GenericType;
import dev.covey.reflect.spi.Types;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the reflected type of a key, loading only the companions that it names. */
public final class TypeResolver {
  private TypeResolver() {}

  /**
   * The type of {@code key}, or null. What is {@code registered} comes first; without {@code
   * generated}, only built-in types follow.
   */
  public static @Nullable ReflectType<?> resolve(
      TypeKey<?> key,
      @Nullable GeneratedTypes generated,
      Function<TypeKey<?>, @Nullable ReflectType<?>> registered) {
    ReflectType<?> known = registered.apply(key);
    if (known != null) {
      return known;
    }
    Class<?> raw = key.rawType();
    if (raw.isArray()) {
      ReflectType<?> element = resolve(elementOf(key), generated, registered);
      return element == null ? null : Types.array(element);
    }
    Object companion = generated == null ? null : companionOf(raw, generated);
    GenericType generic = companion instanceof GenericType found ? found : null;
    ReflectType<?>[] arguments = new ReflectType<?>[key.arguments().size()];
    if (generic != null && generic.reflectedParameters().size() != arguments.length) {
      return null;
    }
    for (int i = 0; i < arguments.length; i++) {
      ReflectType<?> argument = resolve(key.arguments().get(i), generated, registered);
      if (argument == null && (generic == null || generic.reflectedParameters().get(i))) {
        return null;
      }
      arguments[i] = argument != null ? argument : nameOnly(key.arguments().get(i));
    }
    if (generic != null) {
      return generic.of(arguments);
    }
    if (arguments.length == 0 && companion instanceof ReflectType<?> type) {
      return type;
    }
    return generated != null && raw.isEnum() ? plainEnum(raw) : BuiltInTypes.find(raw, arguments);
  }

  /** What to do about a key that did not resolve. */
  public static String whyUnresolved(TypeKey<?> key) {
    Class<?> raw = key.rawType();
    if (raw.isArray()) {
      return whyUnresolved(elementOf(key));
    }
    int parameters =
        GeneratedTypes.companion(Facet.REFLECT, raw) instanceof GenericType generic
            ? generic.reflectedParameters().size()
            : ContainerTypes.parameterCount(raw);
    if (parameters != key.arguments().size() && parameters > 0) {
      return key + " needs " + parameters + " type argument(s). Name it with TypeKey.generic.";
    }
    for (TypeKey<?> argument : key.arguments()) {
      if (parameters > 0
          && resolve(argument, GeneratedTypes.visibleTo(raw.getClassLoader()), _ -> null) == null) {
        return whyUnresolved(argument);
      }
    }
    return key + " is not reflected. " + GeneratedTypes.adviceFor(raw, "Reflect");
  }

  /** A mirror may be known only to a child of the loader of the class that it describes. */
  private static @Nullable Object companionOf(Class<?> raw, GeneratedTypes generated) {
    Object own = GeneratedTypes.companion(Facet.REFLECT, raw);
    return own != null ? own : generated.companion(Facet.REFLECT, raw.getName());
  }

  private static TypeKey<?> elementOf(TypeKey<?> array) {
    return withArguments(array.rawType().componentType(), array);
  }

  private static <T> TypeKey<T> withArguments(Class<T> raw, TypeKey<?> from) {
    return TypeKey.generic(raw, from.arguments().toArray(new TypeKey<?>[0]));
  }

  private static ReflectType<?> nameOnly(TypeKey<?> key) {
    return Types.nameOnly(
        key.rawType(),
        key.arguments().stream().map(TypeResolver::nameOnly).toArray(ReflectType<?>[]::new));
  }

  @SuppressWarnings("unchecked") // The caller saw that it is an enum.
  private static <E extends Enum<E>> ReflectType<?> plainEnum(Class<?> raw) {
    Class<E> type = (Class<E>) raw;
    return Types.plainEnum(type, type.getEnumConstants());
  }
}
