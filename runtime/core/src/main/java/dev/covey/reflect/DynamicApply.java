package dev.covey.reflect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Patches dynamic values by the rules of {@link Apply}. What they stand for stays the same. */
final class DynamicApply {
  private DynamicApply() {}

  static Dynamic to(Dynamic value, Dynamic patch) {
    if (StructuralEquality.differInClass(value, patch) && FromDynamic.isWhole(patch)) {
      return patch;
    }
    if (value.kind() != patch.kind()) {
      throw mismatch(value, patch);
    }
    return switch (value.kind()) {
      case STRUCT -> struct((DynamicStruct) value, (DynamicStruct) patch);
      case TUPLE_STRUCT, TUPLE, LIST, ARRAY, SET ->
          sequence((DynamicSequence) value, ((DynamicSequence) patch).items());
      case ENUM -> variant((DynamicEnum) value, (DynamicEnum) patch);
      case MAP -> map((DynamicMap) value, (DynamicMap) patch);
      case OPTIONAL -> optional((DynamicOptional) value, (DynamicOptional) patch);
      case OPAQUE -> opaque((DynamicOpaque) value, (DynamicOpaque) patch);
    };
  }

  private static Dynamic struct(DynamicStruct value, DynamicStruct patch) {
    ReflectType<?> type = value.representedType();
    Map<String, Dynamic> fields = new LinkedHashMap<>(value.fields());
    for (Map.Entry<String, Dynamic> field : fields.entrySet()) {
      FieldInfo<?> info =
          type instanceof FieldsType<?> struct ? struct.findField(field.getKey()) : null;
      Dynamic given =
          info == null ? patch.fields().get(field.getKey()) : FromDynamic.find(info, patch);
      try {
        field.setValue(given == null ? field.getValue() : to(field.getValue(), given));
      } catch (ReflectException e) {
        throw e.under("." + field.getKey());
      }
    }
    return new DynamicStruct(type, fields);
  }

  private static Dynamic sequence(DynamicSequence value, List<Dynamic> patch) {
    ReflectType<?> type = value.representedType();
    ReflectType<?> element =
        type instanceof CollectionType<?> collection ? collection.elementType() : null;
    List<Dynamic> old = value.kind() == Kind.SET ? List.of() : value.items();
    if (value.kind() == Kind.ARRAY && old.size() != patch.size()) {
      throw ReflectException.wrongLength(old.size(), patch.size());
    }
    boolean tuple = value.kind() == Kind.TUPLE || value.kind() == Kind.TUPLE_STRUCT;
    List<Dynamic> items = new ArrayList<>();
    for (int i = 0; i < (tuple ? old : patch).size(); i++) {
      try {
        items.add(
            i >= patch.size()
                ? old.get(i)
                : part(element, i < old.size() ? old.get(i) : null, patch.get(i)));
      } catch (ReflectException e) {
        throw e.under(tuple ? "." + i : "[" + i + "]");
      }
    }
    return switch (value.kind()) {
      case TUPLE_STRUCT -> new DynamicTupleStruct(type, items);
      case TUPLE -> new DynamicTuple(type, items);
      case ARRAY -> new DynamicArray(type, items);
      case SET -> new DynamicSet(type, items, value.origin());
      default -> new DynamicList(type, items, value.origin());
    };
  }

  private static Dynamic variant(DynamicEnum value, DynamicEnum patch) {
    ReflectType<?> type = value.representedType();
    ReflectType<?> data =
        type instanceof EnumType<?> variants ? variants.variant(patch.variant()).data() : null;
    Dynamic old = value.variant().equals(patch.variant()) ? value.data() : null;
    return new DynamicEnum(type, patch.variant(), part(data, old, patch.data()));
  }

  private static Dynamic map(DynamicMap value, DynamicMap patch) {
    MapType<?, ?> type = (MapType<?, ?>) value.representedType();
    Map<Dynamic, Dynamic> old = new HashMap<>();
    value.entries().forEach(entry -> old.put(entry.getKey(), entry.getValue()));
    List<Map.Entry<Dynamic, Dynamic>> entries = new ArrayList<>();
    for (Map.Entry<Dynamic, Dynamic> entry : patch.entries()) {
      try {
        Dynamic key = part(type == null ? null : type.keyType(), null, entry.getKey());
        entries.add(
            Map.entry(
                key, part(type == null ? null : type.valueType(), old.get(key), entry.getValue())));
      } catch (ReflectException e) {
        throw e.under("[" + entry.getKey() + "]");
      }
    }
    return new DynamicMap(type, entries, value.origin());
  }

  private static Dynamic optional(DynamicOptional value, DynamicOptional patch) {
    OptionalType<?, ?> type = (OptionalType<?, ?>) value.representedType();
    Dynamic given = patch.value().orElse(null);
    return new DynamicOptional(
        type,
        given == null
            ? null
            : part(type == null ? null : type.elementType(), value.value().orElse(null), given));
  }

  private static Dynamic opaque(DynamicOpaque value, DynamicOpaque patch) {
    ReflectType<?> type = value.representedType();
    if (type != null) {
      return new DynamicOpaque(type, FromDynamic.opaque(type, patch));
    }
    if (!value.value().getClass().isInstance(patch.value())) {
      throw mismatch(value, patch);
    }
    return patch;
  }

  /** Patches a part, or takes a new one, which must be a whole value of its type if it has one. */
  private static Dynamic part(@Nullable ReflectType<?> type, @Nullable Dynamic old, Dynamic patch) {
    if (old != null) {
      return to(old, patch);
    }
    return type == null ? patch : ToDynamic.of(type, FromDynamic.convert(type, patch));
  }

  private static ReflectException mismatch(Dynamic value, Dynamic patch) {
    return new ReflectException("expected " + value.describe() + ", found " + patch.describe());
  }
}
