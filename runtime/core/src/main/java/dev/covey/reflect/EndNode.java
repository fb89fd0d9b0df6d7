package dev.covey.reflect;

import dev.covey.reflect.spi.Bits;
import org.jspecify.annotations.Nullable;

/** The end of a path, where types are checked before anything changes. */
final class EndNode extends PathNode {
  private final ReflectType<?> type;
  private final String path;
  private final int offset;

  EndNode(ReflectType<?> type, String path, int offset) {
    this.type = type;
    this.path = path;
    this.offset = offset;
  }

  @Override
  @Nullable Object get(@Nullable Object value) {
    return value;
  }

  @Override
  long getBits(@Nullable Object value, Primitive wanted) {
    if (value == null || !wanted.box().isInstance(value)) {
      throw wrongType(wanted.type().getName(), value == null ? "null" : type.typePath());
    }
    return Bits.unbox(wanted, value);
  }

  @Override
  ReflectType<?> typeIn(@Nullable Object value) {
    return type;
  }

  @Override
  @Nullable Object set(
      @Nullable Object value, @Nullable Primitive given, long bits, @Nullable Object object) {
    Object written = given == null ? object : Bits.box(given, bits);
    if (!type.isInstance(written)) {
      String found = written == null ? "null" : TypeKey.of(written.getClass()).toString();
      throw wrongType(type.typePath(), given == null ? found : given.type().getName());
    }
    return written;
  }

  private PathException wrongType(String expected, String found) {
    return new PathException(
        PathException.Reason.WRONG_TYPE, path, offset, "expected " + expected + ", found " + found);
  }
}
