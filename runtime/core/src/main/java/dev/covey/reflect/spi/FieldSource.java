package dev.covey.reflect.spi;

import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.TypePath;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads, writes and builds a type's fields by number. Primitives travel as {@link Bits}, so that a
 * few methods serve every field type without boxing. Callers have checked numbers and types.
 *
 * @param <T> the type described
 */
public abstract class FieldSource<T> extends TypeSource<T> {
  private final List<FieldSpec> declared;
  private final boolean zeroDefault;

  /** Describes a class; {@code rawPath} is its type path without the arguments. */
  protected FieldSource(Class<? super T> rawType, String rawPath, ReflectType<?>... arguments) {
    super(rawType, rawPath, arguments);
    this.declared = List.of();
    this.zeroDefault = false;
  }

  /**
   * Describes a class without type arguments, whose fields have no options. They are listed as in
   * {@code "float x, int count, name"}, where one without a type is a reference.
   */
  protected FieldSource(Class<? super T> rawType, String rawPath, String fields) {
    this(rawType, rawPath, fields, false);
  }

  /** The same, for a class that may have as its default the value whose fields are all zero. */
  protected FieldSource(
      Class<? super T> rawType, String rawPath, String fields, boolean zeroDefault) {
    super(rawType, rawPath);
    this.declared = FieldSpec.parse(fields);
    this.zeroDefault = zeroDefault;
  }

  /** Describes a class that supplies its own path. */
  protected FieldSource(Class<? super T> rawType, TypePath path, ReflectType<?>... arguments) {
    super(rawType, path, arguments);
    this.declared = List.of();
    this.zeroDefault = false;
  }

  /** The fields in order. This must load no other type: types may refer to each other. */
  public List<FieldSpec> fields() {
    return declared;
  }

  @Override
  public @Nullable T defaultValue() {
    return zeroDefault ? create(new long[declared.size()], new Object[declared.size()]) : null;
  }

  /** Makes a value. Each field is at its own number, in the one array that suits its type. */
  public abstract T create(long[] bits, @Nullable Object[] objects);

  /** Makes a value as {@link #create} does, but with the ignored fields of {@code value}. */
  public T rebuild(T value, long[] bits, @Nullable Object[] objects) {
    return create(bits, objects);
  }

  /** Whether {@link #set} changes the value itself, and makes no copy. */
  public boolean changesInPlace(int field) {
    return false;
  }

  /** Whether values are built through setters, which may change what they are given. */
  public boolean usesSetters() {
    return false;
  }

  /** The type of a field. Only reference fields need an override. */
  public ReflectType<?> fieldType(int field) {
    List<FieldSpec> fields = fields();
    Primitive primitive =
        field >= 0 && field < fields.size() ? fields.get(field).primitive() : null;
    if (primitive == null) {
      throw noField(field);
    }
    return Types.builtIn(primitive.type());
  }

  /** Reads a primitive field. */
  public long getBits(T value, int field) {
    throw noField(field);
  }

  /** Reads the primitive at the end of a route that starts with one of this type's fields. */
  public long getBitsAlong(T value, FieldRoute route) {
    return route.readFrom(this, value);
  }

  /** Reads a reference field. */
  public @Nullable Object getObject(T value, int field) {
    throw noField(field);
  }

  /** Gives a field {@code bits} or {@code object}; returns {@code value} or a changed copy. */
  public T set(T value, int field, long bits, @Nullable Object object) {
    throw noField(field);
  }

  /** Makes the default of a field that has one, boxed. */
  public @Nullable Object fieldDefault(int field) {
    throw noField(field);
  }

  /** The Javadoc text of a field. */
  public String fieldDocs(int field) {
    return "";
  }

  /** Makes the custom attributes of a field. */
  public List<Annotation> fieldAttributes(int field) {
    return List.of();
  }

  /** The exception for a write that would need a constructor, in a type that has none. */
  protected final ReflectException readOnly(int field) {
    return new ReflectException(
        "The field "
            + fields().get(field).name()
            + " of "
            + path()
            + " is read-only. Give it a setter, or take it in a constructor.");
  }

  /** The exception for a number that names no suitable field. */
  protected final IndexOutOfBoundsException noField(int field) {
    return new IndexOutOfBoundsException(path() + " has no such field at " + field);
  }

  /** Replaces the contents of a collection that a final field holds. */
  protected static <E> void refill(Collection<E> target, Collection<E> contents) {
    // The new contents may be the target itself, or a view of it.
    List<E> copy = new ArrayList<>(contents);
    target.clear();
    target.addAll(copy);
  }

  /** Replaces the contents of a map that a final field holds. */
  protected static <K, V> void refill(Map<K, V> target, Map<K, V> contents) {
    // Lists, since a map would merge keys that the target tells apart.
    List<K> keys = new ArrayList<>(contents.keySet());
    List<V> values = new ArrayList<>(contents.values());
    target.clear();
    for (int i = 0; i < keys.size(); i++) {
      target.put(keys.get(i), values.get(i));
    }
  }
}
