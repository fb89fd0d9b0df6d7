package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import org.jspecify.annotations.Nullable;

/** Turns the fields of records into what columns hold, and back. */
public final class Fields {
  private static final long NO_ENTITY = -1;

  private Fields() {}

  /** The bits of an entity, which may be null. */
  public static long encode(@Nullable Entity entity) {
    return entity == null ? NO_ENTITY : entity.bits();
  }

  /** The position of an enum constant, which may be null. */
  @SuppressWarnings("EnumOrdinal") // Columns live only as long as the JVM.
  public static short encode(@Nullable Enum<?> constant) {
    return constant == null ? -1 : (short) constant.ordinal();
  }

  /** The entity that was encoded. */
  public static @Nullable Entity entity(long bits) {
    return bits == NO_ENTITY ? null : Entity.fromBits(bits);
  }

  /** The constant that was encoded. */
  public static <E> @Nullable E constant(E[] constants, short position) {
    return position < 0 ? null : constants[position];
  }

  /** Refuses null for a field that is spread over several arrays. */
  public static void requirePresent(@Nullable Object value, String field) {
    if (value == null) {
      throw nullField(field);
    }
  }

  private static IllegalArgumentException nullField(String field) {
    return new IllegalArgumentException(
        field
            + " is null, but it is stored as numbers. Give it a value, or mark the field @Nullable"
            + " to store it by reference.");
  }
}
