package dev.covey.reflect;

import dev.covey.reflect.spi.Bits;

/** Moves a primitive of any type between {@link Bits} and a field or an array element. */
final class PathBits {
  private PathBits() {}

  static long get(FieldInfo<Object> field, Object owner, Primitive type) {
    return switch (type) {
      case BOOLEAN -> Bits.ofBoolean(field.getBoolean(owner));
      case BYTE -> Bits.ofByte(field.getByte(owner));
      case SHORT -> Bits.ofShort(field.getShort(owner));
      case CHAR -> Bits.ofChar(field.getChar(owner));
      case INT -> Bits.ofInt(field.getInt(owner));
      case LONG -> Bits.ofLong(field.getLong(owner));
      case FLOAT -> Bits.ofFloat(field.getFloat(owner));
      case DOUBLE -> Bits.ofDouble(field.getDouble(owner));
    };
  }

  static Object set(FieldInfo<Object> field, Object owner, Primitive type, long bits) {
    return switch (type) {
      case BOOLEAN -> field.setBoolean(owner, Bits.toBoolean(bits));
      case BYTE -> field.setByte(owner, Bits.toByte(bits));
      case SHORT -> field.setShort(owner, Bits.toShort(bits));
      case CHAR -> field.setChar(owner, Bits.toChar(bits));
      case INT -> field.setInt(owner, Bits.toInt(bits));
      case LONG -> field.setLong(owner, Bits.toLong(bits));
      case FLOAT -> field.setFloat(owner, Bits.toFloat(bits));
      case DOUBLE -> field.setDouble(owner, Bits.toDouble(bits));
    };
  }

  static long getElement(Object array, int index, Primitive type) {
    return switch (type) {
      case BOOLEAN -> Bits.ofBoolean(((boolean[]) array)[index]);
      case BYTE -> Bits.ofByte(((byte[]) array)[index]);
      case SHORT -> Bits.ofShort(((short[]) array)[index]);
      case CHAR -> Bits.ofChar(((char[]) array)[index]);
      case INT -> Bits.ofInt(((int[]) array)[index]);
      case LONG -> Bits.ofLong(((long[]) array)[index]);
      case FLOAT -> Bits.ofFloat(((float[]) array)[index]);
      case DOUBLE -> Bits.ofDouble(((double[]) array)[index]);
    };
  }

  static void setElement(Object array, int index, Primitive type, long bits) {
    switch (type) {
      case BOOLEAN -> ((boolean[]) array)[index] = Bits.toBoolean(bits);
      case BYTE -> ((byte[]) array)[index] = Bits.toByte(bits);
      case SHORT -> ((short[]) array)[index] = Bits.toShort(bits);
      case CHAR -> ((char[]) array)[index] = Bits.toChar(bits);
      case INT -> ((int[]) array)[index] = Bits.toInt(bits);
      case LONG -> ((long[]) array)[index] = Bits.toLong(bits);
      case FLOAT -> ((float[]) array)[index] = Bits.toFloat(bits);
      case DOUBLE -> ((double[]) array)[index] = Bits.toDouble(bits);
    }
  }
}
