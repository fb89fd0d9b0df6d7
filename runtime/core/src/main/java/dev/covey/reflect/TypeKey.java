package dev.covey.reflect;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Names a type with its type arguments, which a {@code Class} cannot: {@code Pool<Bullet>} and
 * {@code Pool<Spark>} have different keys.
 *
 * @param <T> the type named
 */
@SuppressWarnings("UnusedTypeParameter") // It types the methods that take a key.
public final class TypeKey<T> {
  private final Class<?> rawType;
  private final List<TypeKey<?>> arguments;

  private TypeKey(Class<?> rawType, List<TypeKey<?>> arguments) {
    this.rawType = rawType;
    this.arguments = arguments;
  }

  /** The key of a type without arguments. */
  public static <T> TypeKey<T> of(Class<T> type) {
    return new TypeKey<>(type, List.of());
  }

  /**
   * The key of a generic type. The compiler takes {@code T} from the context and cannot check it
   * against the arguments.
   */
  public static <T> TypeKey<T> generic(Class<? super T> rawType, TypeKey<?>... arguments) {
    return new TypeKey<>(rawType, List.of(arguments));
  }

  /** The class, without its arguments. */
  public Class<?> rawType() {
    return rawType;
  }

  /** The type arguments, in order. */
  public List<TypeKey<?>> arguments() {
    return arguments;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TypeKey<?> key
        && rawType == key.rawType
        && arguments.equals(key.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * rawType.hashCode() + arguments.hashCode();
  }

  /** The type as it is written in source, with qualified names. */
  @Override
  public String toString() {
    String canonical = rawType.getCanonicalName();
    String name = canonical != null ? canonical : rawType.getName();
    return arguments.isEmpty()
        ? name
        : arguments.stream()
            .map(TypeKey::toString)
            .collect(Collectors.joining(", ", name + "<", ">"));
  }
}
