package dev.covey.ecs.spi;

import dev.covey.ecs.Entity;
import dev.covey.reflect.internal.Conversions;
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

  /** Whether a field still has the value that its array holds. */
  public static boolean same(long field, long stored) {
    return field == stored;
  }

  /** Whether a field still has the value that its array holds. */
  public static boolean same(double field, double stored) {
    return Double.compare(field, stored) == 0;
  }

  /** Whether a field still has the value that its array holds. */
  public static boolean same(boolean field, boolean stored) {
    return field == stored;
  }

  /** Whether a constructor changed a field. */
  public static boolean differ(long first, long second) {
    return first != second;
  }

  /** Whether a constructor changed a field by more than rounding does. */
  public static boolean differ(double first, double second) {
    return Conversions.differ(first, second);
  }

  /** Whether a constructor changed a field, and did not merely copy it. */
  public static boolean differ(@Nullable Object first, @Nullable Object second) {
    return Conversions.differ(first, second);
  }

  /** The refusal to make a record again, with one field changed, if that changes another. */
  public static IllegalArgumentException convertedAgain(String record, String field) {
    return new IllegalArgumentException(Conversions.refusal(record, field));
  }

  private static IllegalArgumentException nullField(String field) {
    return new IllegalArgumentException(
        field
            + " is null, but it is stored as numbers. Give it a value, or mark the field @Nullable"
            + " to store it by reference.");
  }
}
