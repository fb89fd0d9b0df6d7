package dev.covey.serial.internal.codec;

import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ValueBuilder;
import dev.covey.reflect.internal.Subclasses;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.TypeFacts;
import dev.covey.serial.internal.value.Shape;
import dev.covey.serial.internal.value.Shape.Style;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A struct, a tuple, or the data of a variant. */
public final class FieldsCodec<T> extends Codec {
  final Shape shape;
  private final CodecCache all;
  private final FieldsType<T> fields;
  private final List<FieldInfo<T>> stored;
  private final MissingFields<T> missing;
  private final boolean canExtend;
  private final boolean usesSetters;
  private Codec @Nullable [] parts;
  private @Nullable ValueBuilder<T> spare;

  FieldsCodec(CodecCache all, FieldsType<T> fields, History.@Nullable Entry past) {
    super(fields);
    this.all = all;
    this.canExtend = Subclasses.canExtend(fields.key().rawType());
    this.usesSetters = fields.usesSetters() && fields.supportsFromReflect();
    this.fields = fields;
    this.stored = fields.fields().stream().filter(FieldInfo::isStored).toList();
    this.shape =
        new Shape(
            fields.kind() == Kind.TUPLE ? "" : fields.simpleName(),
            styleOf(fields, stored.size()),
            stored.stream().map(FieldInfo::name).toList());
    for (int i = 0; i < stored.size(); i++) {
      for (String alias : stored.get(i).aliases()) {
        shape.positions.put(alias, i);
      }
    }
    fields.fields().forEach(field -> shape.dropped.add(field.name()));
    fields.aliases().forEach(alias -> shape.otherNames.add(alias.replaceAll("<.*|.*[.:]", "")));
    if (past != null && past.fields() != null) {
      shape.dropped.addAll(past.fields());
    }
    shape.dropsAnyName = all.settings().skipsUnknownFields();
    this.missing = new MissingFields<>(fields, past, all.readsOldData());
  }

  @Override
  public boolean hasNamedFields() {
    return shape.style == Style.NAMED && !stored.isEmpty();
  }

  @Override
  void writePresent(Object value, Sink out, int depth) {
    writeExcept(null, value, out, depth);
  }

  @Override
  @SuppressWarnings("unchecked") // Callers pass values of the codec's type.
  public void writeExcept(@Nullable Object usual, Object value, Sink out, int depth) {
    if (canExtend && !SubclassCodec.typeOf(fields, value).equals(fields)) {
      throw new Problem(
          "this "
              + value.getClass().getName()
              + " would come back as a plain "
              + fields
              + ", whose fields are written by position. Declare the field with the subclass's type.");
    }
    if (!usesSetters || all.checksSetters || all.purpose == CodecCache.Purpose.VIEW) {
      writeFields(usual, value, out, depth);
      return;
    }
    all.checksSetters = true;
    try {
      writeFields(usual, value, out, depth);
      checkSetters((T) value);
    } finally {
      all.checksSetters = false;
    }
  }

  /** A copy goes through the setters that a load will, those of the value's parts included. */
  private void checkSetters(T value) {
    try {
      fields.deepClone(value);
    } catch (ReflectException e) {
      // Other refusals have no cause. They are about what a SerialForm or no file at all holds.
      if (e.getCause() != null) {
        throw new Problem(e.problem()).under(e.path());
      }
    }
  }

  @SuppressWarnings("unchecked") // Callers pass values of the codec's type.
  private void writeFields(@Nullable Object usual, Object value, Sink out, int depth) {
    Codec[] codecs = parts();
    int inside = deeper(depth, null);
    out.beginFields(shape);
    for (int i = 0; i < codecs.length; i++) {
      FieldInfo<T> field = stored.get(i);
      if (usual != null && same(field, codecs[i], (T) value, (T) usual)) {
        continue;
      }
      out.field(shape, i);
      try {
        if (field.primitive() != null && codecs[i] instanceof PrimitiveCodec number) {
          out.bits(number.primitive, number.unsigned, number.get(field, (T) value));
        } else {
          codecs[i].write(field.get((T) value), out, inside);
        }
      } catch (Problem e) {
        throw e.under("." + field.name());
      }
    }
    out.endFields(shape);
  }

  @Override
  public Object read(Source in, int depth) {
    Codec[] codecs = parts();
    int inside = deeper(depth, in);
    // A recursive type needs a builder for each level.
    ValueBuilder<T> builder = spare != null ? spare : fields.newBuilder();
    spare = null;
    int given = 0;
    in.beginFields(shape);
    for (int i = in.nextField(shape); i >= 0; i = in.nextField(shape)) {
      readField(stored.get(i), codecs[i], builder, in, inside);
      given++;
    }
    for (int i = 0; given < codecs.length && i < codecs.length; i++) {
      if (!builder.isSet(stored.get(i).index())) {
        missing.fill(stored.get(i), codecs[i], builder, in);
      }
    }
    T value;
    try {
      value = builder.build();
    } catch (ReflectException e) {
      throw in.problem(e.problem(), e.getCause());
    }
    in.endFields();
    spare = builder;
    return value;
  }

  @Override
  @SuppressWarnings("unchecked") // Callers pass values of the codec's type.
  boolean same(@Nullable Object first, @Nullable Object second) {
    if (first == null || second == null || (canExtend && first.getClass() != second.getClass())) {
      return false;
    }
    Codec[] codecs = parts();
    for (int i = 0; i < codecs.length; i++) {
      if (!same(stored.get(i), codecs[i], (T) first, (T) second)) {
        return false;
      }
    }
    return true;
  }

  private boolean same(FieldInfo<T> field, Codec codec, T first, T second) {
    return (field.primitive() != null && codec instanceof PrimitiveCodec number)
        ? number.get(field, first) == number.get(field, second)
        : codec.same(field.get(first), field.get(second));
  }

  @Override
  boolean isPlain() {
    return shape.style == Style.NEWTYPE
        && !(parts()[0] instanceof FieldsCodec<?>)
        && parts()[0].isPlain();
  }

  @Override
  boolean isParenthesised() {
    return true;
  }

  private void readField(
      FieldInfo<T> field, Codec codec, ValueBuilder<T> builder, Source in, int depth) {
    try {
      if (builder.isSet(field.index())) {
        throw in.lateProblem("this field is given twice. Drop one.", null);
      }
      if (codec instanceof PrimitiveCodec number) {
        number.readInto(builder, field.index(), in);
      } else {
        builder.set(field.index(), codec.read(in, depth));
      }
    } catch (Problem e) {
      throw e.under("." + field.name());
    } catch (ReflectException e) {
      throw in.lateProblem(e.problem(), e).under("." + field.name());
    }
  }

  private Codec[] parts() {
    if (parts == null) {
      parts = stored.stream().map(field -> all.ofField(fields, field)).toArray(Codec[]::new);
      shape.holdsParentheses = parts.length == 1 && parts[0].isParenthesised();
    }
    return parts;
  }

  private static Style styleOf(FieldsType<?> type, int count) {
    if (TypeFacts.isVector(type)) {
      return type.simpleName().startsWith("Matrix") ? Style.MATRIX : Style.VECTOR;
    }
    if (type.kind() == Kind.STRUCT) {
      return Style.NAMED;
    }
    return type.kind() == Kind.TUPLE_STRUCT && count == 1 ? Style.NEWTYPE : Style.TUPLE;
  }
}
