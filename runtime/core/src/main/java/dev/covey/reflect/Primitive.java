package dev.covey.reflect;

/** Java's primitive types, for choosing an unboxed getter or setter. */
public enum Primitive {
  /** {@code boolean}. */
  BOOLEAN(boolean.class, Boolean.class),
  /** {@code byte}. */
  BYTE(byte.class, Byte.class),
  /** {@code short}. */
  SHORT(short.class, Short.class),
  /** {@code char}. */
  CHAR(char.class, Character.class),
  /** {@code int}. */
  INT(int.class, Integer.class),
  /** {@code long}. */
  LONG(long.class, Long.class),
  /** {@code float}. */
  FLOAT(float.class, Float.class),
  /** {@code double}. */
  DOUBLE(double.class, Double.class);

  private final Class<?> type;
  private final Class<?> box;

  Primitive(Class<?> type, Class<?> box) {
    this.type = type;
    this.box = box;
  }

  /** The primitive class, such as {@code float.class}. */
  public Class<?> type() {
    return type;
  }

  /** The class of its boxes, such as {@code Float.class}. */
  public Class<?> box() {
    return box;
  }
}
