package dev.covey.scene.internal.model;

import dev.covey.ecs.spi.Column;
import dev.covey.ecs.spi.ColumnLeaf;
import dev.covey.reflect.ArrayType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.ValueBuilder;
import dev.covey.serial.internal.door.data.TypeFacts;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Copies values for a save. A large or mutable object that several of them hold is copied once. */
public final class SharingCopier {
  private static final int LARGE = 16;

  private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
  private final IdentityHashMap<ReflectType<?>, Boolean> immutable = new IdentityHashMap<>();

  // Neighbouring rows often hold one record, such as an atlas.
  private @Nullable Object lastRecord;
  private @Nullable Object lastCopy;

  public SharingCopier() {}

  /** Whether the value is a collection, map or array that is worth sharing. */
  @SuppressWarnings("unchecked") // The value is of the type.
  public static boolean isLarge(ReflectType<?> type, Object value) {
    return switch (value) {
      case Collection<?> items -> items.size() >= LARGE;
      case Map<?, ?> entries -> entries.size() >= LARGE;
      default ->
          type instanceof ArrayType<?> array && ((ArrayType<Object>) array).length(value) >= LARGE;
    };
  }

  /**
   * Replaces what could change in rows that are themselves a copy.
   *
   * @param leaves gives the types of the column's objects, which spares making each record, or null
   */
  public <T> void detach(
      KnownRows<T> known, Supplier<@Nullable Map<ColumnLeaf, ReflectType<?>>> leaves) {
    Column<T> values = known.rows().values;
    if (isImmutable(known.type())
        || values.leaves().stream()
            .noneMatch(leaf -> leaf.encoding() == ColumnLeaf.Encoding.REFERENCE)) {
      return;
    }
    Map<ColumnLeaf, ReflectType<?>> objects = leaves.get();
    if (objects != null) {
      objects.forEach((leaf, type) ->
          detach((Object[]) values.arrays()[leaf.array()], leaf, type, known.rows().size()));
      return;
    }
    Class<T> type = known.rows().type.javaClass();
    for (int row = 0; row < known.rows().size(); row++) {
      values.set(row, type.cast(copy(known.type(), values.get(row), 0)));
    }
  }

  private void detach(Object[] array, ColumnLeaf leaf, ReflectType<?> type, int rows) {
    for (int row = isImmutable(type) ? rows : 0; row < rows; row++) {
      int at = row * leaf.stride() + leaf.offset();
      array[at] = copy(type, array[at], 1);
    }
  }

  private boolean isImmutable(ReflectType<?> type) {
    return immutable.computeIfAbsent(type, TypeFacts::isImmutable);
  }

  @SuppressWarnings({
    "unchecked",
    "NullAway",
    "ReferenceEquality"
  }) // Each value is of its type, whose parts may be null.
  private Object copy(ReflectType<?> type, Object value, int depth) {
    if (value == null || isImmutable(type)) {
      return value;
    }
    if (value == lastRecord) {
      return lastCopy;
    }
    if (depth < ReflectType.MAX_DEPTH && type instanceof OptionalType<?, ?> any) {
      OptionalType<Object, Object> optional = (OptionalType<Object, Object>) any;
      return optional.wrap(copy(optional.elementType(), optional.unwrap(value), depth + 1));
    }
    if (depth < ReflectType.MAX_DEPTH
        && value instanceof Record
        && type instanceof EnumType<?> variants) {
      return copy(((EnumType<Object>) variants).variantOf(value).data(), value, depth + 1);
    }
    if (depth < ReflectType.MAX_DEPTH
        && value instanceof Record
        && type instanceof FieldsType<?> any) {
      FieldsType<Object> fields = (FieldsType<Object>) any;
      ValueBuilder<Object> builder = fields.newBuilder();
      boolean differs = false;
      for (FieldInfo<Object> field : fields.fields()) {
        Object part = field.get(value);
        Object partCopy = copy(field.type(), part, depth + 1);
        differs |= partCopy != part;
        builder.set(field.index(), partCopy);
      }
      Object copy = differs ? builder.rebuild(value) : value;
      if (depth > 0) {
        lastRecord = value;
        lastCopy = copy;
      }
      return copy;
    }
    ReflectType<Object> exact = (ReflectType<Object>) type;
    return type instanceof FieldsType<?> || isLarge(type, value)
        ? copies.computeIfAbsent(value, exact::deepClone)
        : exact.deepClone(value);
  }
}
