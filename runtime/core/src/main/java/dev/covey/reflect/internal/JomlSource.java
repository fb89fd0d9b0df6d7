package dev.covey.reflect.internal;

import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.StructType;
import dev.covey.reflect.spi.FieldSource;
import dev.covey.reflect.spi.FieldSpec;
import dev.covey.reflect.spi.Types;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JOML class, whose setters work in place, or its read-only interface, whose setters copy.
 *
 * @param <R> the read-only interface
 * @param <M> the class
 */
final class JomlSource<R, M extends R> extends FieldSource<R> {
  interface Getter<R> {
    long get(R value, int field);
  }

  interface Setter<M> {
    void set(M value, int field, long bits);
  }

  /** What the class and its interface share. */
  record Family<R, M extends R>(
      Class<R> readOnly,
      Class<M> mutable,
      Primitive primitive,
      String fieldNames,
      Supplier<M> factory,
      Getter<R> getter,
      Setter<M> setter) {
    @SuppressWarnings("unchecked") // The class's type is handed instances of the class alone.
    List<ReflectType<?>> types() {
      return List.of(
          new StructType<>(new JomlSource<>(readOnly, this)),
          new StructType<>(new JomlSource<>((Class<R>) mutable, this)));
    }
  }

  private final Family<R, M> family;
  private final List<FieldSpec> fields;
  private final boolean copies;

  private JomlSource(Class<R> type, Family<R, M> family) {
    super(type, type.getName());
    this.family = family;
    this.copies = type.isInterface();
    this.fields =
        Stream.of(family.fieldNames().split(" ", -1))
            .map(name -> FieldSpec.of(name, family.primitive()))
            .toList();
  }

  @Override
  public boolean changesInPlace(int field) {
    return !copies;
  }

  @Override
  public List<FieldSpec> fields() {
    return fields;
  }

  @Override
  public ReflectType<?> fieldType(int field) {
    return Types.builtIn(family.primitive().type());
  }

  @Override
  public long getBits(R value, int field) {
    return family.getter().get(value, field);
  }

  @Override
  public R set(R value, int field, long bits, @Nullable Object object) {
    M target = copies ? family.factory().get() : family.mutable().cast(value);
    for (int i = 0; copies && i < fields.size(); i++) {
      family.setter().set(target, i, getBits(value, i));
    }
    family.setter().set(target, field, bits);
    return target;
  }

  @Override
  public R create(long[] bits, @Nullable Object[] objects) {
    M value = family.factory().get();
    for (int i = 0; i < bits.length; i++) {
      family.setter().set(value, i, bits[i]);
    }
    return value;
  }

  @Override
  public R defaultValue() {
    return family.factory().get();
  }
}
