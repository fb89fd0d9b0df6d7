package dev.covey.reflect;

import dev.covey.reflect.spi.TypeSource;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Describes a type, and reads and builds its values. There is one subtype for each {@link Kind}.
 * All are safe to use from any thread.
 *
 * @param <T> the type described
 */
public abstract sealed class ReflectType<T>
    permits FieldsType, EnumType, CollectionType, ArrayType, MapType, OptionalType, OpaqueType {
  /** How deep values may nest. Each struct, variant, collection and optional is a level. */
  public static final int MAX_DEPTH = 128;

  /** How many parts a value may have. A shared object counts once for each reference to it. */
  public static final int MAX_PARTS = 100_000_000;

  private final TypeSource<T> source;
  private final Kind kind;
  private final Class<?> valueClass;
  private final @Nullable Primitive primitive;

  ReflectType(TypeSource<T> source, Kind kind) {
    this.source = source;
    this.kind = kind;
    Class<?> raw = source.key().rawType();
    this.primitive = kind == Kind.OPAQUE ? primitiveOf(raw) : null;
    this.valueClass = primitive == null ? raw : primitive.box();
  }

  /** Which subtype this is. */
  public final Kind kind() {
    return kind;
  }

  /** The Java type. */
  public final TypeKey<T> key() {
    return source.key();
  }

  /** The primitive that this type is or boxes, or null for any other type. */
  public final @Nullable Primitive primitive() {
    return primitive;
  }

  /** The name that identifies the type in data, such as {@code game.Range<java.lang.Float>}. */
  public final String typePath() {
    return source.path();
  }

  /** The path without packages and enclosing classes, such as {@code Range<Float>}. */
  public final String shortPath() {
    return source.shortPath();
  }

  /** The last name of the path, without type arguments, such as {@code Range}. */
  public final String simpleName() {
    return source.simpleName();
  }

  /** The Java package of the class. */
  public final String packageName() {
    return key().rawType().getPackageName();
  }

  /** Earlier full paths that still find this type. */
  public final List<String> aliases() {
    return source.aliasPaths();
  }

  /** The type arguments; for an array or a nullable type, the one type that it wraps. */
  public final List<ReflectType<?>> typeArguments() {
    return source.arguments();
  }

  /** The version of the saved shape, from 1. */
  public final int version() {
    return migrations().size() + 1;
  }

  /** The steps from version 1 to the current one, in order. */
  public final List<Migration> migrations() {
    return source.migrations();
  }

  /** The type's Javadoc text without block tags; empty if it has none. */
  public final String docs() {
    return source.docs();
  }

  /** The annotations on the type, as values. */
  public final Attributes attributes() {
    return new Attributes(source.attributes());
  }

  /** Whether values can be built from parts; {@code @Reflect(fromReflect = false)} opts out. */
  public final boolean supportsFromReflect() {
    return source.supportsFromReflect();
  }

  /** Whether reflected equality is the type's own {@code equals}. */
  final boolean usesNativeEquals() {
    return source.nativeEquals();
  }

  /** Whether the type opted into hashing, with its own {@code hashCode}. */
  final boolean usesNativeHash() {
    return source.nativeHash();
  }

  /**
   * Makes the default value: the {@code @Default} member's, else that of the constructor without
   * parameters, else a record of zeros. It is empty for other types and for built-in ones. A
   * constant that can change is copied.
   */
  public final Optional<T> defaultValue() {
    return Optional.ofNullable(DeepClone.unshared(this, source.defaultValue()));
  }

  /**
   * Whether the type has a {@code @Default} member, which stands in for fields that input lacks.
   */
  public final boolean declaresDefault() {
    return source.declaresDefault();
  }

  /** Whether {@code value} is of this type, as far as erasure lets one tell. */
  public boolean isInstance(@Nullable Object value) {
    return valueClass.isInstance(value);
  }

  /**
   * Copies a value into dynamic form. Only opaque values are shared with the original.
   *
   * @throws ReflectException if it holds an undeclared null or a cycle, or nests past {@link
   *     #MAX_DEPTH}
   */
  public final Dynamic toDynamic(@Nullable T value) {
    return located(() -> ToDynamic.of(this, value));
  }

  /**
   * Builds a value from a dynamic one of the same shape, whatever type that stands for. The result
   * is null only for an empty value of a nullable type.
   *
   * @throws ReflectException with the path to the first part that does not fit
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // A nullable type's T includes null.
  public final T fromReflect(Dynamic dynamic) {
    return located(() -> (T) FromDynamic.convert(this, dynamic));
  }

  /**
   * Patches a value, and returns the one to use from then on. Instances of classes change in place;
   * records, collections and arrays are replaced by changed copies. Fields that the patch lacks,
   * and ignored ones, keep their values. Lists, sets and maps take the patch's size.
   *
   * @throws ReflectException if a part does not fit or is refused; nothing has changed then
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // A nullable type's T includes null.
  public final T apply(@Nullable T value, Dynamic patch) {
    return located(() -> (T) Apply.to(this, value, patch));
  }

  /**
   * Copies a value and all its reflected parts. Opaque values and the values of ignored fields are
   * shared with the original.
   *
   * @throws ReflectException as {@link #toDynamic} does, or if a constructor refuses the parts
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // A nullable type's T includes null.
  public final T deepClone(@Nullable T value) {
    return located(() -> {
      ToDynamic.of(this, value);
      return (T) DeepClone.of(this, value);
    });
  }

  /**
   * Compares two values part by part, or by {@code equals} where a type has
   * {@code @Reflect(nativeEquals = true)}.
   *
   * @throws ReflectException as {@link #toDynamic} does
   */
  public final Equality reflectEquals(@Nullable T a, @Nullable T b) {
    return reflectEqualsDynamic(a, comparable(b));
  }

  /**
   * Compares a value with a dynamic one, whatever type that stands for. A part with native equality
   * equals no dynamic struct or enum.
   *
   * @throws ReflectException as {@link #toDynamic} does
   */
  public final Equality reflectEqualsDynamic(@Nullable T value, Dynamic other) {
    return comparable(value).reflectEquals(other);
  }

  /**
   * Hashes a value. Structs hash only with {@code @Reflect(nativeHash = true)}; lists, arrays,
   * enums and optionals if all their parts do; floats, tuples, maps and sets never.
   *
   * @return the hash, or empty if the value has none
   * @throws ReflectException as {@link #toDynamic} does
   */
  public final OptionalInt reflectHash(@Nullable T value) {
    return located(() -> ToDynamic.keeping(ReflectType::usesNativeHash, this, value).reflectHash());
  }

  private Dynamic comparable(@Nullable T value) {
    return located(() -> ToDynamic.keeping(ReflectType::usesNativeEquals, this, value));
  }

  private <R> R located(Supplier<R> operation) {
    try {
      return operation.get();
    } catch (ReflectException e) {
      throw e.startingAt(typePath());
    }
  }

  /** The types that values of this one are made of. */
  List<ReflectType<?>> dependencies() {
    return typeArguments();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof ReflectType<?> type
            && kind == type.kind
            && typePath().equals(type.typePath())
            && key().equals(type.key()));
  }

  @Override
  public final int hashCode() {
    return typePath().hashCode();
  }

  /** The type path. */
  @Override
  public final String toString() {
    return typePath();
  }

  private static @Nullable Primitive primitiveOf(Class<?> type) {
    for (Primitive each : Primitive.values()) {
      if (each.type() == type || each.box() == type) {
        return each;
      }
    }
    return null;
  }
}
