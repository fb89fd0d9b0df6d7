package dev.covey.reflect;

import dev.covey.reflect.internal.Subclasses;
import dev.covey.reflect.spi.Bits;
import dev.covey.reflect.spi.FieldSource;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects fields by index, in any order, and makes a value of them. It boxes nothing, and when
 * reused allocates only the values. It is for one thread, and one value at a time.
 *
 * <p>A setter throws {@link ReflectException} if the value is not of the field's type.
 *
 * @param <T> the type built
 */
public final class ValueBuilder<T> {
  private final FieldsType<T> type;
  private final FieldSource<T> source;
  private final @Nullable Primitive[] primitives;
  private final long[] bits;
  private final @Nullable Object[] objects;
  private final boolean[] given;

  /** Whether fields may be written by setters. Older generated code does not say if they are. */
  private final boolean readsBack;

  ValueBuilder(FieldsType<T> type, FieldSource<T> source) {
    int count = type.fields().size();
    this.type = type;
    this.source = source;
    this.primitives = new Primitive[count];
    this.bits = new long[count];
    this.objects = new Object[count];
    this.given = new boolean[count];
    this.readsBack =
        Subclasses.canExtend(type.key().rawType()) && !type.packageName().equals("org.joml");
    for (int i = 0; i < count; i++) {
      primitives[i] = type.field(i).primitive();
    }
  }

  /** Gives a field of any type, boxed if it is primitive. */
  public ValueBuilder<T> set(int field, @Nullable Object value) {
    type.field(field).check(value);
    Primitive primitive = primitives[field];
    if (primitive == null || value == null) {
      objects[field] = value;
    } else {
      bits[field] = Bits.unbox(primitive, value);
    }
    given[field] = true;
    return this;
  }

  /** Gives a field of type {@code boolean}. */
  public ValueBuilder<T> setBoolean(int field, boolean value) {
    return setBits(field, Primitive.BOOLEAN, Bits.ofBoolean(value));
  }

  /** Gives a field of type {@code byte}. */
  public ValueBuilder<T> setByte(int field, byte value) {
    return setBits(field, Primitive.BYTE, Bits.ofByte(value));
  }

  /** Gives a field of type {@code short}. */
  public ValueBuilder<T> setShort(int field, short value) {
    return setBits(field, Primitive.SHORT, Bits.ofShort(value));
  }

  /** Gives a field of type {@code char}. */
  public ValueBuilder<T> setChar(int field, char value) {
    return setBits(field, Primitive.CHAR, Bits.ofChar(value));
  }

  /** Gives a field of type {@code int}. */
  public ValueBuilder<T> setInt(int field, int value) {
    return setBits(field, Primitive.INT, Bits.ofInt(value));
  }

  /** Gives a field of type {@code long}. */
  public ValueBuilder<T> setLong(int field, long value) {
    return setBits(field, Primitive.LONG, Bits.ofLong(value));
  }

  /** Gives a field of type {@code float}. */
  public ValueBuilder<T> setFloat(int field, float value) {
    return setBits(field, Primitive.FLOAT, Bits.ofFloat(value));
  }

  /** Gives a field of type {@code double}. */
  public ValueBuilder<T> setDouble(int field, double value) {
    return setBits(field, Primitive.DOUBLE, Bits.ofDouble(value));
  }

  /** Whether the field was given since the builder was last emptied. */
  public boolean isSet(int field) {
    return given[field];
  }

  /**
   * Makes the value and empties the builder. A field that was not given takes its own default, or
   * else its value in the type's {@code @Default}.
   *
   * @throws ReflectException if a field has neither, the constructor refuses the fields, or the
   *     type opts out of FromReflect
   */
  public T build() {
    return make(null, false);
  }

  /** Makes a value that keeps the ignored fields of {@code original}, even if the type opts out. */
  public T rebuild(T original) {
    if (!Subclasses.typeOf(type, original).equals(type)) {
      clear();
      throw new ReflectException(
          "this "
              + original.getClass().getName()
              + " would come back as a plain "
              + type
              + ". Use the builder of its own type.");
    }
    return make(original, false);
  }

  /** As {@link #rebuild}, but setters do not have the last word: what they change is refused. */
  T copyOf(T original) {
    return make(original, true);
  }

  private T make(@Nullable T original, boolean exact) {
    try {
      if (original == null && !type.supportsFromReflect()) {
        throw new ReflectException(
            type.typePath()
                + " opts out of FromReflect, so it cannot be built from parts. Apply the"
                + " data to an existing value, or remove `fromReflect = false`.");
      }
      for (int i = 0; i < given.length; i++) {
        if (!given[i]) {
          fillDefaults();
          break;
        }
      }
      return readsBack ? settled(original, exact) : construct(original, bits, objects);
    } catch (ReflectException e) {
      throw e;
    } catch (RuntimeException e) {
      throw ReflectException.refused(type, e);
    } finally {
      clear();
    }
  }

  private T construct(@Nullable T original, long[] numbers, @Nullable Object[] references) {
    return original == null
        ? source.create(numbers, references)
        : source.rebuild(original, numbers, references);
  }

  /** Generated code calls setters in the order of the fields, which need not be one that works. */
  private T settled(@Nullable T original, boolean exact) {
    T made;
    List<FieldInfo<T>> first = List.of();
    try {
      made = construct(original, bits, objects);
      if (holdsAll(made)) {
        return made;
      }
    } catch (RuntimeException refusal) {
      made = likeDefault(original, refusal);
      first = type.fields();
    }
    T owner = made;
    @Nullable Object[] values = objects.clone();
    for (int i = 0; i < values.length; i++) {
      Primitive primitive = primitives[i];
      values[i] = primitive == null ? objects[i] : Bits.box(primitive, bits[i]);
    }
    List<FieldInfo<T>> settable = type.fields().stream().filter(FieldInfo::changesInPlace).toList();
    List<FieldInfo<T>> wrong =
        Setters.settle(
            owner, first, settable, values, field -> field.set(owner, values[field.index()]));
    if (exact && !wrong.isEmpty()) {
      throw Setters.changed(wrong.getFirst(), owner, values[wrong.getFirst().index()]);
    }
    return owner;
  }

  private boolean holdsAll(T made) {
    for (int i = 0; i < given.length; i++) {
      if (source.changesInPlace(i)
          && (primitives[i] != null
              ? source.getBits(made, i) != bits[i]
              : !Setters.holds(type.field(i), made, objects[i]))) {
        return false;
      }
    }
    return true;
  }

  /** A value to start again from, after a setter threw. Without one, the refusal stands. */
  private T likeDefault(@Nullable T original, RuntimeException refusal) {
    T usual =
        source.usesSetters() && type.fields().stream().allMatch(FieldInfo::changesInPlace)
            ? source.defaultValue()
            : null;
    if (usual == null) {
      throw refusal;
    }
    long[] numbers = new long[bits.length];
    @Nullable Object[] references = new Object[bits.length];
    for (int i = 0; i < numbers.length; i++) {
      if (primitives[i] != null) {
        numbers[i] = source.getBits(usual, i);
      } else {
        Object part = source.getObject(usual, i);
        references[i] = part != null ? part : objects[i];
      }
    }
    return construct(original, numbers, references);
  }

  /** Forgets the fields given so far. */
  public void clear() {
    Arrays.fill(given, false);
    Arrays.fill(objects, null);
  }

  private ValueBuilder<T> setBits(int field, Primitive primitive, long value) {
    if (primitives[field] != primitive) {
      return set(field, Bits.box(primitive, value));
    }
    bits[field] = value;
    given[field] = true;
    return this;
  }

  private void fillDefaults() {
    T fallback = type.declaresDefault() ? type.defaultValue().orElse(null) : null;
    for (FieldInfo<T> field : type.fields()) {
      if (given[field.index()]) {
        continue;
      }
      if (field.hasDefault()) {
        set(field.index(), field.defaultValue());
      } else if (fallback != null) {
        set(field.index(), field.get(fallback));
      } else {
        throw ReflectException.mismatch(
                field.type(),
                "no such field. Give it, or let it have a default with @ReflectField(useDefault = true).")
            .under("." + field.name())
            .startingAt(type.typePath());
      }
    }
  }
}
