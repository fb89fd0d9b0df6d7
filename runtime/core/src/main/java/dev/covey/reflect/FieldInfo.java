package dev.covey.reflect;

import dev.covey.reflect.internal.Subclasses;
import dev.covey.reflect.spi.Bits;
import dev.covey.reflect.spi.FieldSource;
import dev.covey.reflect.spi.FieldSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of a struct, tuple struct, tuple or variant.
 *
 * <p>Every setter returns the value to use from then on: the owner itself if the field can be
 * changed in place, else a changed copy, as for a record. What a validating constructor or setter
 * throws passes through.
 *
 * <p>The typed getters and setters do not box a primitive field, and also serve a field of the
 * matching box. For any other field they throw {@link ReflectException}; numbers are not widened.
 *
 * @param <T> the type that has the field
 */
public final class FieldInfo<T> {
  private final FieldsType<T> declaredIn;
  private final FieldSource<T> source;

  /** Whether a write makes a copy, whose class could be the wrong one. */
  private final boolean copiesClass;

  private final int index;
  private final String name;
  private final FieldSpec spec;
  private final @Nullable Primitive primitive;
  private volatile @Nullable ReflectType<?> type;

  FieldInfo(
      FieldsType<T> declaredIn, FieldSource<T> source, int index, String name, FieldSpec spec) {
    this.declaredIn = declaredIn;
    this.copiesClass =
        Subclasses.canExtend(source.key().rawType()) && !source.changesInPlace(index);
    this.source = source;
    this.index = index;
    this.name = name;
    this.spec = spec;
    this.primitive = spec.primitive();
  }

  /** The position among the reflected fields. */
  public int index() {
    return index;
  }

  /** The reflected name; in a tuple or a tuple struct, the position as text. */
  public String name() {
    return name;
  }

  /** Earlier names that still find the field. */
  public List<String> aliases() {
    return spec.aliases();
  }

  /** The field's type, which loads on first use so that types can refer to each other. */
  public ReflectType<?> type() {
    ReflectType<?> resolved = type;
    if (resolved == null) {
      resolved = source.fieldType(index);
      type = resolved;
    }
    return resolved;
  }

  /** The declared type if it is primitive; null for a reference, even to a box. */
  public @Nullable Primitive primitive() {
    return primitive;
  }

  /** The field's Javadoc text, or its {@code @param} text in a record; empty if it has none. */
  public String docs() {
    return source.fieldDocs(index);
  }

  /** The annotations on the field, as values. */
  public Attributes attributes() {
    return new Attributes(source.fieldAttributes(index));
  }

  /** Whether saved data should hold the field. */
  public boolean isStored() {
    return spec.stored();
  }

  /** Whether the field has a default of its own, so that input may leave it out. */
  public boolean hasDefault() {
    return spec.hasDefault();
  }

  /**
   * Makes the field's own default, boxed.
   *
   * @throws ReflectException if it has none
   */
  public @Nullable Object defaultValue() {
    if (!hasDefault()) {
      throw located(new ReflectException("the field has no default"));
    }
    return DeepClone.unshared(type(), source.fieldDefault(index));
  }

  /** Reads the field, boxed if it is primitive. */
  public @Nullable Object get(T owner) {
    return primitive == null
        ? source.getObject(owner, index)
        : Bits.box(primitive, source.getBits(owner, index));
  }

  /**
   * Writes the field, and returns the owner or its changed copy.
   *
   * @throws ReflectException if {@code value} is not of the field's type
   */
  public T set(T owner, @Nullable Object value) {
    check(value);
    if (copiesClass && owner.getClass() != source.key().rawType()) {
      FieldsType<T> actual = Subclasses.typeOf(declaredIn, owner);
      if (!actual.equals(declaredIn)) {
        return actual.field(name).set(owner, value);
      }
    }
    return primitive == null || value == null
        ? write(owner, 0, value)
        : write(owner, Bits.unbox(primitive, value), null);
  }

  /** Reads a field of type {@code boolean}. */
  public boolean getBoolean(T owner) {
    return Bits.toBoolean(getBits(owner, Primitive.BOOLEAN));
  }

  /** Writes a field of type {@code boolean}, and returns the owner or its changed copy. */
  public T setBoolean(T owner, boolean value) {
    return setBits(owner, Primitive.BOOLEAN, Bits.ofBoolean(value));
  }

  /** Reads a field of type {@code byte}. */
  public byte getByte(T owner) {
    return Bits.toByte(getBits(owner, Primitive.BYTE));
  }

  /** Writes a field of type {@code byte}, and returns the owner or its changed copy. */
  public T setByte(T owner, byte value) {
    return setBits(owner, Primitive.BYTE, Bits.ofByte(value));
  }

  /** Reads a field of type {@code short}. */
  public short getShort(T owner) {
    return Bits.toShort(getBits(owner, Primitive.SHORT));
  }

  /** Writes a field of type {@code short}, and returns the owner or its changed copy. */
  public T setShort(T owner, short value) {
    return setBits(owner, Primitive.SHORT, Bits.ofShort(value));
  }

  /** Reads a field of type {@code char}. */
  public char getChar(T owner) {
    return Bits.toChar(getBits(owner, Primitive.CHAR));
  }

  /** Writes a field of type {@code char}, and returns the owner or its changed copy. */
  public T setChar(T owner, char value) {
    return setBits(owner, Primitive.CHAR, Bits.ofChar(value));
  }

  /** Reads a field of type {@code int}. */
  public int getInt(T owner) {
    return Bits.toInt(getBits(owner, Primitive.INT));
  }

  /** Writes a field of type {@code int}, and returns the owner or its changed copy. */
  public T setInt(T owner, int value) {
    return setBits(owner, Primitive.INT, Bits.ofInt(value));
  }

  /** Reads a field of type {@code long}. */
  public long getLong(T owner) {
    return Bits.toLong(getBits(owner, Primitive.LONG));
  }

  /** Writes a field of type {@code long}, and returns the owner or its changed copy. */
  public T setLong(T owner, long value) {
    return setBits(owner, Primitive.LONG, Bits.ofLong(value));
  }

  /** Reads a field of type {@code float}. */
  public float getFloat(T owner) {
    return Bits.toFloat(getBits(owner, Primitive.FLOAT));
  }

  /** Writes a field of type {@code float}, and returns the owner or its changed copy. */
  public T setFloat(T owner, float value) {
    return setBits(owner, Primitive.FLOAT, Bits.ofFloat(value));
  }

  /** Reads a field of type {@code double}. */
  public double getDouble(T owner) {
    return Bits.toDouble(getBits(owner, Primitive.DOUBLE));
  }

  /** Writes a field of type {@code double}, and returns the owner or its changed copy. */
  public T setDouble(T owner, double value) {
    return setBits(owner, Primitive.DOUBLE, Bits.ofDouble(value));
  }

  @Override
  public String toString() {
    return source.path() + "." + name;
  }

  boolean changesInPlace() {
    return source.changesInPlace(index);
  }

  FieldSource<T> source() {
    return source;
  }

  void check(@Nullable Object value) {
    if (!type().isInstance(value)) {
      throw located(ReflectException.wrongValue(type(), value));
    }
  }

  private long getBits(T owner, Primitive wanted) {
    return primitive == wanted ? source.getBits(owner, index) : unboxed(owner, wanted);
  }

  private long unboxed(T owner, Primitive wanted) {
    Object value = get(owner);
    if (value == null || !wanted.box().isInstance(value)) {
      String found = value == null ? "null" : type().typePath();
      throw located(new ReflectException("expected " + wanted.type() + ", found " + found));
    }
    return Bits.unbox(wanted, value);
  }

  private T setBits(T owner, Primitive given, long bits) {
    return primitive == given && !copiesClass
        ? write(owner, bits, null)
        : set(owner, Bits.box(given, bits));
  }

  private T write(T owner, long bits, @Nullable Object object) {
    T written = source.set(owner, index, bits, object);
    if (owner instanceof Record) {
      List<FieldInfo<T>> all = declaredIn.fields();
      for (int i = 0; i < all.size(); i++) {
        if (i != index) {
          Reconversion.refuse(declaredIn, all.get(i), owner, written);
        }
      }
    }
    return written;
  }

  private ReflectException located(ReflectException e) {
    return e.under("." + name).startingAt(source.path());
  }
}
