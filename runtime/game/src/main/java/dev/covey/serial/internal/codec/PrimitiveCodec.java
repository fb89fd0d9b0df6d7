package dev.covey.serial.internal.codec;

import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.ValueBuilder;
import dev.covey.reflect.spi.Bits;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A primitive or its box. */
final class PrimitiveCodec extends Codec {
  final Primitive primitive;
  final boolean unsigned;

  PrimitiveCodec(ReflectType<?> type, Primitive primitive, boolean unsigned) {
    super(type);
    this.primitive = primitive;
    this.unsigned = unsigned;
  }

  @Override
  void writePresent(Object value, Sink out, int depth) {
    out.bits(primitive, unsigned, Bits.unbox(primitive, value));
  }

  @Override
  public Object read(Source in, int depth) {
    return Bits.box(primitive, in.bits(primitive, unsigned));
  }

  @Override
  boolean same(@Nullable Object first, @Nullable Object second) {
    return Objects.equals(first, second);
  }

  @Override
  boolean isPlain() {
    return true;
  }

  @Override
  Object initial() {
    return Bits.box(primitive, 0);
  }

  <T> long get(FieldInfo<T> field, T owner) {
    return switch (primitive) {
      case FLOAT -> Bits.ofFloat(field.getFloat(owner));
      case INT -> field.getInt(owner);
      case DOUBLE -> Bits.ofDouble(field.getDouble(owner));
      case LONG -> field.getLong(owner);
      case BOOLEAN -> Bits.ofBoolean(field.getBoolean(owner));
      case BYTE -> field.getByte(owner);
      case SHORT -> field.getShort(owner);
      case CHAR -> field.getChar(owner);
    };
  }

  void readInto(ValueBuilder<?> builder, int field, Source in) {
    long bits = in.bits(primitive, unsigned);
    switch (primitive) {
      case FLOAT -> builder.setFloat(field, Bits.toFloat(bits));
      case INT -> builder.setInt(field, (int) bits);
      case DOUBLE -> builder.setDouble(field, Bits.toDouble(bits));
      case LONG -> builder.setLong(field, bits);
      default -> builder.set(field, Bits.box(primitive, bits));
    }
  }
}
