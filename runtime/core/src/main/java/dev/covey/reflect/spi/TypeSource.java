package dev.covey.reflect.spi;

import dev.covey.reflect.Migration;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypeKey;
import dev.covey.reflect.TypePath;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The facts about a type of any kind. A companion overrides those that it has, so what nobody asks
 * for costs nothing at start-up.
 *
 * @param <T> the type described
 */
public class TypeSource<T> {
  /** The longest type path. It stops generic types that expand without end. */
  public static final int MAX_PATH_LENGTH = 4096;

  private final TypeKey<T> key;
  private final String path;
  private final String shortPath;
  private final String simpleName;
  private final List<ReflectType<?>> arguments;

  /** Describes a class; {@code rawPath} is its type path without the arguments. */
  public TypeSource(Class<? super T> rawType, String rawPath, ReflectType<?>... arguments) {
    this(
        TypeKey.generic(rawType, keysOf(arguments)),
        rawPath + bracketed(List.of(arguments), ReflectType::typePath),
        lastName(rawPath) + bracketed(List.of(arguments), ReflectType::shortPath),
        lastName(rawPath),
        List.of(arguments));
  }

  /** Describes a class that supplies its own path. */
  public TypeSource(Class<? super T> rawType, TypePath path, ReflectType<?>... arguments) {
    this(
        TypeKey.generic(rawType, keysOf(arguments)),
        path.full(),
        path.shortPath(),
        path.simpleName(),
        List.of(arguments));
  }

  private TypeSource(
      TypeKey<T> key,
      String path,
      String shortPath,
      String simpleName,
      List<ReflectType<?>> arguments) {
    if (path.length() > MAX_PATH_LENGTH) {
      throw new ReflectException(
          "The type path of a "
              + simpleName
              + " is longer than "
              + MAX_PATH_LENGTH
              + " characters. Look for a generic type that holds itself with larger arguments.");
    }
    this.key = key;
    this.path = path;
    this.shortPath = shortPath;
    this.simpleName = simpleName;
    this.arguments = arguments;
  }

  /** Describes the arrays of a type. */
  public static <A> TypeSource<A> arrayOf(ReflectType<?> element) {
    return wrapping(element, element.key().rawType().arrayType(), "[]");
  }

  /** Describes a type with null added. */
  public static <T> TypeSource<T> nullable(ReflectType<T> element) {
    return wrapping(element, element.key().rawType(), "?");
  }

  /** The Java type. */
  public final TypeKey<T> key() {
    return key;
  }

  /** The full path. */
  public final String path() {
    return path;
  }

  /** The short path. */
  public final String shortPath() {
    return shortPath;
  }

  /** The last name of the path. */
  public final String simpleName() {
    return simpleName;
  }

  /** The type arguments. */
  public final List<ReflectType<?>> arguments() {
    return arguments;
  }

  /** The aliases, each with the type arguments. */
  public final List<String> aliasPaths() {
    return aliases().stream().map(a -> a + bracketed(arguments, ReflectType::typePath)).toList();
  }

  /** Earlier paths, without type arguments. */
  public List<String> aliases() {
    return List.of();
  }

  /** Makes the default value, or returns null if there is none. */
  public @Nullable T defaultValue() {
    return null;
  }

  /** Whether the default is a {@code @Default} member. */
  public boolean declaresDefault() {
    return false;
  }

  /** The steps from version 1 to the current one, in order. */
  public List<Migration> migrations() {
    return List.of();
  }

  /** The Javadoc text. */
  public String docs() {
    return "";
  }

  /** Makes the custom attributes. */
  public List<Annotation> attributes() {
    return List.of();
  }

  /** Whether values can be built from parts. */
  public boolean supportsFromReflect() {
    return true;
  }

  /** Whether reflected equality is the type's own {@code equals}. */
  public boolean nativeEquals() {
    return false;
  }

  /** Whether the type opted into hashing, with its own {@code hashCode}. */
  public boolean nativeHash() {
    return false;
  }

  @SuppressWarnings("unchecked") // The callers' signatures tie the class to T.
  private static <T> TypeSource<T> wrapping(ReflectType<?> element, Class<?> raw, String suffix) {
    return new TypeSource<>(
        TypeKey.generic((Class<T>) raw, element.key().arguments().toArray(new TypeKey<?>[0])),
        element.typePath() + suffix,
        element.shortPath() + suffix,
        element.simpleName() + suffix,
        List.of(element));
  }

  private static TypeKey<?>[] keysOf(ReflectType<?>[] types) {
    TypeKey<?>[] keys = new TypeKey<?>[types.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = types[i].key();
    }
    return keys;
  }

  private static String lastName(String path) {
    return path.substring(Math.max(path.lastIndexOf('.'), path.lastIndexOf(':')) + 1);
  }

  private static String bracketed(
      List<ReflectType<?>> types, Function<ReflectType<?>, String> name) {
    StringJoiner text = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (ReflectType<?> type : types) {
      text.add(name.apply(type));
    }
    return text.toString();
  }
}
