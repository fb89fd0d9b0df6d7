package dev.covey.serial.internal.codec;

import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.ValueBuilder;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Tape;
import dev.covey.serial.internal.door.data.TypeFacts;
import dev.covey.serial.internal.door.data.UntypedReader;
import dev.covey.serial.internal.token.DocumentSource;
import dev.covey.serial.internal.value.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds values for the fields that input leaves out: first the default that the file recorded, then
 * the type's own, and for a field that is newer than the file, zero or empty.
 */
final class MissingFields<T> {
  private final FieldsType<T> type;
  private final @Nullable List<String> pastFields;
  private final @Nullable Tape pastDefault;
  private final boolean inSavedData;
  private final @Nullable Object[] shared;
  private @Nullable Map<String, Tape> recorded;

  MissingFields(FieldsType<T> type, History.@Nullable Entry past, boolean inSavedData) {
    this.type = type;
    this.pastFields = past == null ? null : past.fields();
    this.pastDefault = past == null ? null : past.defaults();
    this.inSavedData = inSavedData;
    this.shared = new Object[type.fields().size()];
  }

  void fill(FieldInfo<T> field, Codec codec, ValueBuilder<T> builder, Source in) {
    Object value = shared[field.index()];
    if (value == null) {
      Tape tape =
          namesOf(field).map(recorded()::get).filter(Objects::nonNull).findFirst().orElse(null);
      if (tape == null && (field.hasDefault() || type.declaresDefault())) {
        return;
      }
      value = tape != null ? read(tape, field, codec) : fallback(field, codec, in);
      shared[field.index()] = TypeFacts.isImmutable(field.type()) ? value : null;
    }
    builder.set(field.index(), value);
  }

  private static @Nullable Object read(Tape tape, FieldInfo<?> field, Codec codec) {
    try {
      return codec.read(DocumentSource.behind(tape.source()), 1);
    } catch (Problem e) {
      throw e.under("." + field.name());
    }
  }

  private @Nullable Object fallback(FieldInfo<T> field, Codec codec, Source in) {
    Object value =
        inSavedData && !TypeFacts.isVector(type)
            ? Codec.defaultOf(type).map(field::get).orElse(null)
            : null;
    boolean added = pastFields != null && namesOf(field).noneMatch(pastFields::contains);
    if (value == null && (added || field.type().kind() == Kind.OPTIONAL)) {
      value = codec.initial();
    }
    if (value == null && !field.type().isInstance(null)) {
      throw in.problem(
          "the field "
              + field.name()
              + " is missing. Give it, or let it have a default with @ReflectField(useDefault = true).",
          null);
    }
    return value;
  }

  private Map<String, Tape> recorded() {
    if (recorded == null) {
      recorded = new HashMap<>();
      if (pastDefault != null) {
        UntypedReader in = pastDefault.source();
        for (in.beginMap(); in.hasEntry(); ) {
          recorded.put(in.name(), in.record());
        }
      }
    }
    return recorded;
  }

  private static Stream<String> namesOf(FieldInfo<?> field) {
    return Stream.concat(Stream.of(field.name()), field.aliases().stream());
  }
}
