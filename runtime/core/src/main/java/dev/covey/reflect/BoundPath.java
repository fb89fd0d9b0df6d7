package dev.covey.reflect;

import dev.covey.reflect.spi.Bits;
import dev.covey.reflect.spi.FieldRoute;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ParsedPath} with its fields looked up in one type. It is immutable, so threads can share
 * it; the values that it reads and writes are not guarded.
 *
 * <p>Every setter returns the root to use from then on. Classes change in place. A record is copied
 * through its constructor, and so are the lists and arrays that it holds. Other lists and arrays
 * change in place, unless they are unmodifiable. What a constructor or setter throws passes
 * through.
 *
 * <p>The typed getters and setters do not box a primitive, and also serve the matching box. Numbers
 * are not widened. All methods throw {@link PathException} if the value does not fit the path.
 *
 * @param <T> the type at which the path starts
 */
public final class BoundPath<T> {
  private final ParsedPath path;
  private final ReflectType<T> rootType;
  private final PathNode first;
  private final @Nullable FieldRoute route;
  private final @Nullable Primitive routed;
  private final @Nullable ReflectType<?> type;

  BoundPath(ParsedPath path, ReflectType<T> rootType) {
    PathBinder binder = new PathBinder(path);
    this.path = path;
    this.rootType = rootType;
    this.first = binder.bind(rootType);
    this.type = binder.onlyEndType();
    this.route = first instanceof FieldNode field ? field.route() : null;
    this.routed = route == null || type == null ? null : type.primitive();
  }

  /** The path that was bound. */
  public ParsedPath path() {
    return path;
  }

  /** The type at which the path starts. */
  public ReflectType<T> rootType() {
    return rootType;
  }

  /** The type at the path's end; empty if enum variants on the way disagree, or none has it. */
  public Optional<ReflectType<?>> type() {
    return Optional.ofNullable(type);
  }

  /** The declared type at the path's end, given the variants that {@code root} holds. */
  public ReflectType<?> typeIn(T root) {
    return first.typeIn(root);
  }

  /** Reads the value, boxed if it is primitive. */
  public @Nullable Object get(T root) {
    return first.get(root);
  }

  /** Writes the value, and returns the root or its changed copy. */
  public T set(T root, @Nullable Object value) {
    return write(root, null, 0, value);
  }

  /** Reads a {@code boolean}. */
  public boolean getBoolean(T root) {
    return Bits.toBoolean(getBits(root, Primitive.BOOLEAN));
  }

  /** Writes a {@code boolean}, and returns the root or its changed copy. */
  public T setBoolean(T root, boolean value) {
    return write(root, Primitive.BOOLEAN, Bits.ofBoolean(value), null);
  }

  /** Reads a {@code byte}. */
  public byte getByte(T root) {
    return Bits.toByte(getBits(root, Primitive.BYTE));
  }

  /** Writes a {@code byte}, and returns the root or its changed copy. */
  public T setByte(T root, byte value) {
    return write(root, Primitive.BYTE, Bits.ofByte(value), null);
  }

  /** Reads a {@code short}. */
  public short getShort(T root) {
    return Bits.toShort(getBits(root, Primitive.SHORT));
  }

  /** Writes a {@code short}, and returns the root or its changed copy. */
  public T setShort(T root, short value) {
    return write(root, Primitive.SHORT, Bits.ofShort(value), null);
  }

  /** Reads a {@code char}. */
  public char getChar(T root) {
    return Bits.toChar(getBits(root, Primitive.CHAR));
  }

  /** Writes a {@code char}, and returns the root or its changed copy. */
  public T setChar(T root, char value) {
    return write(root, Primitive.CHAR, Bits.ofChar(value), null);
  }

  /** Reads a {@code int}. */
  public int getInt(T root) {
    return Bits.toInt(getBits(root, Primitive.INT));
  }

  /** Writes a {@code int}, and returns the root or its changed copy. */
  public T setInt(T root, int value) {
    return write(root, Primitive.INT, Bits.ofInt(value), null);
  }

  /** Reads a {@code long}. */
  public long getLong(T root) {
    return Bits.toLong(getBits(root, Primitive.LONG));
  }

  /** Writes a {@code long}, and returns the root or its changed copy. */
  public T setLong(T root, long value) {
    return write(root, Primitive.LONG, Bits.ofLong(value), null);
  }

  /** Reads a {@code float}. */
  public float getFloat(T root) {
    return Bits.toFloat(getBits(root, Primitive.FLOAT));
  }

  /** Writes a {@code float}, and returns the root or its changed copy. */
  public T setFloat(T root, float value) {
    return write(root, Primitive.FLOAT, Bits.ofFloat(value), null);
  }

  /** Reads a {@code double}. */
  public double getDouble(T root) {
    return Bits.toDouble(getBits(root, Primitive.DOUBLE));
  }

  /** Writes a {@code double}, and returns the root or its changed copy. */
  public T setDouble(T root, double value) {
    return write(root, Primitive.DOUBLE, Bits.ofDouble(value), null);
  }

  @Override
  public String toString() {
    return path + " in " + rootType;
  }

  private long getBits(T root, Primitive wanted) {
    if (route != null && routed == wanted) {
      try {
        return route.source.getBitsAlong(root, route);
      } catch (NullPointerException undeclaredNull) {
        // The nodes say where the null is, or repeat what an accessor threw.
        return first.getBits(root, wanted);
      }
    }
    return first.getBits(root, wanted);
  }

  @SuppressWarnings({
    "unchecked",
    "NullAway"
  }) // A node returns its own type, which may be nullable.
  private T write(T root, @Nullable Primitive given, long bits, @Nullable Object object) {
    return (T) first.set(root, given, bits, object);
  }
}
