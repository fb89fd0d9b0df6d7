package dev.covey.reflect;

import dev.covey.reflect.internal.Conversions;
import dev.covey.reflect.spi.FieldSource;

/** Refuses a changed copy of a record whose constructor converted a field that was only kept. */
final class Reconversion {
  private Reconversion() {}

  /**
   * Checks a field that the copy was to take over. It may follow the fields that changed, as in a
   * clamp; it has been converted again if it moves even when nothing changes.
   */
  @SuppressWarnings("ReferenceEquality") // The same object spares the slow test.
  static <T> void refuse(FieldsType<T> type, FieldInfo<T> kept, T record, T copy) {
    FieldSource<T> source = kept.source();
    int index = kept.index();
    boolean same =
        kept.primitive() != null
            ? source.getBits(record, index) == source.getBits(copy, index)
            : source.getObject(record, index) == source.getObject(copy, index);
    if (same || !Conversions.differ(kept.get(record), kept.get(copy))) {
      return;
    }
    ValueBuilder<T> unchanged = type.newBuilder();
    type.fields().forEach(field -> unchanged.set(field.index(), field.get(record)));
    if (Conversions.differ(kept.get(record), kept.get(unchanged.rebuild(record)))) {
      throw new ReflectException(Conversions.refusal(type.simpleName(), kept.name()));
    }
  }
}
