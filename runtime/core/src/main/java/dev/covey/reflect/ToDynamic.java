package dev.covey.reflect;

import dev.covey.reflect.internal.ContainerForm;
import dev.covey.reflect.internal.Subclasses;
import dev.covey.reflect.internal.SuppliedContainers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies values into dynamic form. */
@SuppressWarnings("unchecked") // Each value is checked against its type before it is cast.
final class ToDynamic {
  /** Stands in a dynamic value for an object that compares or hashes itself. */
  private record Whole(Object value) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Whole whole && value.equals(whole.value);
    }

    /** The object's own, so that a value and its dynamic form hash alike. */
    @Override
    public int hashCode() {
      return value.hashCode();
    }
  }

  /** An object met before; {@code result} is null while its parts are being converted. */
  private record Visit(ReflectType<?> type, @Nullable Dynamic result) {}

  private final IdentityHashMap<Object, Visit> visits = new IdentityHashMap<>();
  private final Predicate<ReflectType<?>> keepsWhole;
  private final boolean allowsNull;

  /** Whether a value may be built from the result, which then has to know its containers. */
  private final boolean forCopy;

  /** A container of a class that Covey cannot make, but its owner does. */
  private @Nullable Object madeByOwner;

  private ToDynamic(Predicate<ReflectType<?>> keepsWhole, boolean allowsNull, boolean forCopy) {
    this.forCopy = forCopy;
    this.keepsWhole = keepsWhole;
    this.allowsNull = allowsNull;
  }

  static Dynamic of(ReflectType<?> type, @Nullable Object value) {
    return new ToDynamic(_ -> false, false, true).convert(type, value, 1);
  }

  /** Leaves objects of the chosen types opaque, having checked that they hold no cycle. */
  static Dynamic keeping(
      Predicate<ReflectType<?>> whole, ReflectType<?> type, @Nullable Object value) {
    return new ToDynamic(whole, false, false).convert(type, value, 1);
  }

  /** Refuses cycles and values past the limits, but takes a field not yet set as absent. */
  static Dynamic check(ReflectType<?> type, @Nullable Object value) {
    return new ToDynamic(_ -> false, true, false).convert(type, value, 1);
  }

  private Dynamic convert(ReflectType<?> declared, @Nullable Object value, int depth) {
    ReflectType<?> type = actual(declared, value);
    if (depth > ReflectType.MAX_DEPTH) {
      throw ReflectException.tooDeep();
    }
    if (type instanceof OptionalType<?, ?> optional && type.isInstance(value)) {
      Object element = ((OptionalType<Object, ?>) optional).unwrap(value);
      return new DynamicOptional(
          type, element == null ? null : convert(optional.elementType(), element, depth + 1));
    }
    if (value == null && allowsNull) {
      return DynamicOptional.empty();
    }
    if (value == null || !type.isInstance(value)) {
      throw ReflectException.wrongValue(type, value);
    }
    if (type.kind() == Kind.OPAQUE) {
      return new DynamicOpaque(type, value);
    }
    Visit earlier = visits.put(value, new Visit(type, null));
    Dynamic result =
        earlier != null && earlier.type().equals(type)
            ? earlier.result()
            : parts(type, value, depth);
    if (result == null) {
      throw ReflectException.cycle(type);
    }
    // Shared objects are converted once, which keeps the work linear.
    visits.put(value, new Visit(type, result));
    return keepsWhole.test(type) ? DynamicOpaque.of(new Whole(value)) : result;
  }

  /** A check passes a subclass without a type, which can still be changed in place. */
  private ReflectType<?> actual(ReflectType<?> declared, @Nullable Object value) {
    if (value == null || !(declared instanceof FieldsType<?> base) || !base.isInstance(value)) {
      return declared;
    }
    return allowsNull && Subclasses.find(base, value) == null
        ? base
        : Subclasses.typeOf(base, value);
  }

  @SuppressWarnings("ReferenceEquality") // Only that very container is its owner's.
  private @Nullable ContainerForm originOf(Object container) {
    ContainerForm form = forCopy ? ContainerForm.of(container) : null;
    if (form != null && form.manner() == ContainerForm.Manner.FOREIGN && container != madeByOwner) {
      throw SuppliedContainers.foreign(container.getClass());
    }
    return form;
  }

  private Dynamic parts(ReflectType<?> type, Object value, int depth) {
    return switch (type.kind()) {
      case STRUCT, TUPLE_STRUCT, TUPLE -> fields((FieldsType<Object>) type, value, depth + 1);
      case ENUM -> {
        VariantInfo<Object> variant = ((EnumType<Object>) type).variantOf(value);
        yield keepsWhole.test(variant.data())
            ? checkedWhole(variant.data(), value, depth)
            : new DynamicEnum(type, variant.name(), fields(variant.data(), value, depth + 2));
      }
      case LIST, SET -> collection((CollectionType<?>) type, (Collection<?>) value, depth + 1);
      case ARRAY -> array((ArrayType<Object>) type, value, depth + 1);
      case MAP -> map((MapType<?, ?>) type, (Map<?, ?>) value, depth + 1);
      case OPAQUE, OPTIONAL -> throw new AssertionError(type);
    };
  }

  private Dynamic checkedWhole(FieldsType<Object> variant, Object value, int depth) {
    fields(variant, value, depth + 2);
    return DynamicOpaque.of(new Whole(value));
  }

  private Dynamic fields(FieldsType<Object> type, Object value, int depth) {
    Map<String, Dynamic> fields = new LinkedHashMap<>();
    for (FieldInfo<Object> field : type.fields()) {
      try {
        Object part = field.get(value);
        if (forCopy
            && part != null
            && ContainerForm.isForeign(part)
            && SuppliedContainers.isMadeByOwner(type, field, part.getClass())) {
          madeByOwner = part;
        }
        fields.put(field.name(), convert(field.type(), part, depth));
      } catch (ReflectException e) {
        throw e.under("." + field.name());
      }
    }
    return switch (type.kind()) {
      case STRUCT -> new DynamicStruct(type, fields);
      case TUPLE_STRUCT -> new DynamicTupleStruct(type, List.copyOf(fields.values()));
      default -> new DynamicTuple(type, List.copyOf(fields.values()));
    };
  }

  private Dynamic collection(CollectionType<?> type, Collection<?> value, int depth) {
    ContainerForm origin = originOf(value);
    List<Dynamic> items = new ArrayList<>(value.size());
    for (Object element : value) {
      items.add(element(type.elementType(), element, items.size(), depth));
    }
    return type.kind() == Kind.SET
        ? new DynamicSet(type, items, origin)
        : new DynamicList(type, items, origin);
  }

  private Dynamic array(ArrayType<Object> type, Object value, int depth) {
    int length = type.length(value);
    List<Dynamic> items = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      items.add(element(type.elementType(), type.get(value, i), i, depth));
    }
    return new DynamicArray(type, items);
  }

  private Dynamic map(MapType<?, ?> type, Map<?, ?> value, int depth) {
    ContainerForm origin = originOf(value);
    List<Map.Entry<Dynamic, Dynamic>> entries = new ArrayList<>(value.size());
    for (Map.Entry<?, ?> entry : value.entrySet()) {
      Dynamic key = element(type.keyType(), entry.getKey(), entries.size(), depth);
      try {
        entries.add(Map.entry(key, convert(type.valueType(), entry.getValue(), depth)));
      } catch (ReflectException e) {
        throw e.under("[" + key + "]");
      }
    }
    return new DynamicMap(type, entries, origin);
  }

  private Dynamic element(ReflectType<?> type, @Nullable Object value, int index, int depth) {
    try {
      return convert(type, value, depth);
    } catch (ReflectException e) {
      throw e.under("[" + index + "]");
    }
  }
}
