package dev.covey.serial.internal.codec;

import dev.covey.annotation.Unsigned;
import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.MapType;
import dev.covey.reflect.Migration;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.Primitive;
import dev.covey.reflect.ReflectException;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.StructType;
import dev.covey.reflect.internal.ContainerForm;
import dev.covey.reflect.internal.Subclasses;
import dev.covey.reflect.internal.SuppliedContainers;
import dev.covey.serial.SerialForm;
import dev.covey.serial.internal.door.data.History;
import dev.covey.serial.internal.door.data.Problem;
import dev.covey.serial.internal.door.data.Settings;
import dev.covey.serial.internal.door.data.TypeFacts;
import dev.covey.serial.internal.value.Sink;
import dev.covey.serial.internal.value.Source;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The codecs of one read or write, each made when first needed so that types can be recursive. */
public final class CodecCache {
  /** What the output is for. */
  public enum Purpose {
    /** Data that other programs may read too, and so holds only a container's contents. */
    EXCHANGE,
    /** Covey's own scenes, which may name a container's class. */
    SCENE,
    /** A look at a value that stays where it is. */
    VIEW
  }

  final Purpose purpose;

  /** Whether an enclosing value will try out the setters of all its parts. */
  boolean checksSetters;

  private final Settings settings;
  private final @Nullable History history;
  private final Map<ReflectType<?>, Codec> byType = new HashMap<>();

  public CodecCache(Settings settings) {
    this(settings, null, Purpose.EXCHANGE);
  }

  /** With a history, data of earlier versions of the types can be read. */
  public CodecCache(Settings settings, @Nullable History history, Purpose purpose) {
    this.purpose = purpose;
    this.settings = settings;
    this.history = history;
  }

  public Settings settings() {
    return settings;
  }

  public Codec of(ReflectType<?> type) {
    Codec codec = byType.get(type);
    if (codec == null) {
      codec = current(type);
      if (type instanceof StructType<?> base
          && Subclasses.canExtend(base.key().rawType())
          && !TypeFacts.isVector(base)
          && settings.formOf(base) == null) {
        codec = new SubclassCodec(this, base, codec);
      }
      byType.put(type, codec);
    }
    return codec;
  }

  public void writeRoot(ReflectType<?> type, @Nullable Object value, Sink out) {
    try {
      of(type).write(value, out, 0);
    } catch (Problem e) {
      throw e.under(type.shortPath());
    }
  }

  /** Reads a value whose path the caller starts. */
  @SuppressWarnings({"unchecked", "NullAway"}) // A nullable type's T includes null.
  public <T> T readItem(ReflectType<T> type, Source in) {
    return (T) of(type).read(in, 0);
  }

  public <T> T readRoot(ReflectType<T> type, Source in) {
    try {
      return readItem(type, in);
    } catch (Problem e) {
      throw e.under(type.shortPath());
    }
  }

  /** Reads a value that replaces {@code old}; a container keeps that one's class and order. */
  public @Nullable Object readLike(ReflectType<?> type, @Nullable Object old, Source in) {
    if (old == null || !isOwnContainer(type)) {
      return readRoot(type, in);
    }
    ContainerForm form = ContainerForm.of(old);
    try {
      Object read = container(type, form, _ -> false, type.typePath()).read(in, 0);
      return read == null ? null : form.finish(read);
    } catch (Problem e) {
      throw e.under(type.shortPath());
    }
  }

  /** Reads a whole number as a field marked {@code @Unsigned} holds it. */
  public @Nullable Object readUnsigned(ReflectType<?> type, Source in) {
    return new PrimitiveCodec(type, Objects.requireNonNull(type.primitive()), true).read(in, 0);
  }

  public void writeTagged(ReflectType<?> type, Object value, Sink out) {
    out.beginMap(1, true);
    out.beginEntry(true);
    out.string(type.typePath());
    writeRoot(type, value, out);
    out.endMap(true);
  }

  public Object readTagged(Source in) {
    in.beginMap();
    if (!in.hasEntry()) {
      throw in.lateProblem("expected a type path and its value, found an empty map", null);
    }
    String path = in.string();
    ReflectType<?> type;
    try {
      type = settings.registry().get(path);
    } catch (ReflectException e) {
      throw in.lateProblem(e.problem(), null);
    }
    Object value = readRoot(type, in);
    if (in.hasEntry()) {
      throw in.problem("expected one type path and its value, found more", null);
    }
    return value;
  }

  boolean readsOldData() {
    return history != null;
  }

  History.@Nullable Entry past(ReflectType<?> type) {
    return history == null ? null : history.of(type);
  }

  <T> Codec ofField(FieldsType<T> owner, FieldInfo<T> field) {
    if (isOwnContainer(field.type())) {
      return container(
          field.type(),
          SuppliedContainers.of(owner, field),
          made -> SuppliedContainers.isMadeByOwner(owner, field, made),
          field.toString());
    }
    Primitive primitive = field.type().primitive();
    return primitive != null && field.attributes().has(Unsigned.class)
        ? new PrimitiveCodec(field.type(), primitive, true)
        : of(field.type());
  }

  private boolean isOwnContainer(ReflectType<?> type) {
    ReflectType<?> container = SuppliedContainers.containerIn(type);
    return container != null && settings.formOf(type) == null && settings.formOf(container) == null;
  }

  private Codec container(
      ReflectType<?> type,
      @Nullable ContainerForm supplied,
      Predicate<Class<?>> madeByOwner,
      String place) {
    if (type instanceof OptionalType<?, ?> nullable) {
      return new OptionalCodec<>(
          nullable, container(nullable.elementType(), supplied, madeByOwner, place));
    }
    ContainerClass made = new ContainerClass(this, type, supplied, madeByOwner, place);
    if (type instanceof MapType<?, ?> map) {
      return new MapCodec<>(map, made, of(map.keyType()), of(map.valueType()));
    }
    CollectionType<?> collection = (CollectionType<?>) type;
    return new CollectionCodec<>(collection, made, of(collection.elementType()));
  }

  private Codec current(ReflectType<?> type) {
    History.Entry past = past(type);
    if (past == null || past.version() == type.version()) {
      return asItWas(type, past);
    }
    if (past.version() > type.version()) {
      throw new Problem(
          type
              + " was saved as version "
              + past.version()
              + ", and this program has version "
              + type.version()
              + ". Update the program.");
    }
    List<Migration> steps = type.migrations().subList(past.version() - 1, type.version() - 1);
    return new ConvertingCodec(
        type,
        asItWas(steps.get(0).from(), past),
        value -> {
          throw new IllegalStateException("Old versions are only read");
        },
        old -> {
          Object value = old;
          for (Migration step : steps) {
            value = step.step().apply(value);
          }
          return value;
        });
  }

  private Codec asItWas(ReflectType<?> type, History.@Nullable Entry past) {
    SerialForm form = settings.formOf(type);
    if (form != null) {
      Codec shape =
          form.isUnsigned()
              ? new PrimitiveCodec(form.shape(), Primitive.LONG, true)
              : form.shape().equals(type) ? structural(type, past) : of(form.shape());
      return new ConvertingCodec(type, shape, form::toShape, form::fromShape);
    }
    return structural(type, past);
  }

  private Codec structural(ReflectType<?> type, History.@Nullable Entry past) {
    if (type instanceof FieldsType<?> fields) {
      return new FieldsCodec<>(this, fields, past);
    } else if (type instanceof EnumType<?> variants) {
      return new EnumCodec<>(this, variants);
    } else if (type instanceof CollectionType<?> || type instanceof MapType<?, ?>) {
      return container(type, null, _ -> false, type.typePath());
    } else if (type instanceof ArrayType<?> array) {
      return new ArrayCodec<>(array, of(array.elementType()));

    } else if (type instanceof OptionalType<?, ?> optional) {
      return new OptionalCodec<>(optional, of(optional.elementType()));
    }
    Primitive primitive = type.primitive();
    return primitive != null ? new PrimitiveCodec(type, primitive, false) : OpaqueCodec.of(type);
  }
}
