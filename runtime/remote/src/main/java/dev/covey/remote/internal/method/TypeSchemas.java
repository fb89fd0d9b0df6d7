package dev.covey.remote.internal.method;

import dev.covey.reflect.ArrayType;
import dev.covey.reflect.CollectionType;
import dev.covey.reflect.EnumType;
import dev.covey.reflect.FieldInfo;
import dev.covey.reflect.FieldsType;
import dev.covey.reflect.Kind;
import dev.covey.reflect.MapType;
import dev.covey.reflect.OptionalType;
import dev.covey.reflect.ReflectType;
import dev.covey.reflect.StructType;
import dev.covey.reflect.VariantInfo;
import dev.covey.reflect.internal.GeneratedTypes;
import dev.covey.reflect.spi.Facet;
import dev.covey.remote.internal.wire.Wire;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Adds the structure of a type, or of a variant, to its schema. */
final class TypeSchemas {
  private final Wire wire;
  private final Map<String, @Nullable Object> schema;

  TypeSchemas(Wire wire, Map<String, @Nullable Object> schema) {
    this.wire = wire;
    this.schema = schema;
  }

  /** Whether a variant's record is a type in its own right, which Bevy wraps in the variant. */
  static boolean isWrapped(FieldsType<?> variant) {
    return variant.kind() == Kind.STRUCT
        && !variant.fields().isEmpty()
        && GeneratedTypes.has(Facet.REFLECT, variant.key().rawType());
  }

  void describe(ReflectType<?> type, String path) {
    switch (type) {
      case StructType<?> struct -> {
        struct(struct, false);
        put(
            "subclasses",
            wire.subclassesOf(struct).stream().map(each -> reference(wire.pathOf(each))).toList());
      }
      case FieldsType<?> tuple ->
          tuple(type.kind() == Kind.TUPLE ? "Tuple" : "TupleStruct", pathsOf(tuple));
      case EnumType<?> variants -> variants(variants, path);
      case OptionalType<?, ?> optional -> {
        TypeSchemas some = variant(path, "Some");
        some.tuple("Tuple", List.of(wire.pathOf(optional.elementType())));
        kind("Enum", "object");
        put("oneOf", List.of(variant(path, "None").schema, some.schema));
      }
      case CollectionType<?> collection -> items(type.kind() == Kind.SET, collection.elementType());
      case ArrayType<?> array -> items(false, array.elementType());
      case MapType<?, ?> map -> {
        kind("Map", "object");
        schema.put("keyType", reference(wire.pathOf(map.keyType())));
        schema.put("valueType", reference(wire.pathOf(map.valueType())));
      }
      default -> kind("Value", valueType(path));
    }
  }

  private void struct(FieldsType<?> type, boolean isVariant) {
    Map<String, Object> properties = new LinkedHashMap<>();
    List<String> required = new ArrayList<>();
    for (FieldInfo<?> field : type.fields()) {
      Map<String, @Nullable Object> property = reference(wire.pathOf(field));
      if (isVariant) {
        property.put("typePath", field.name());
      }
      properties.put(field.name(), property);
      if (field.type().kind() != Kind.OPTIONAL) {
        required.add(field.name());
      }
    }
    kind("Struct", "object");
    if (!properties.isEmpty()) {
      schema.put("properties", properties);
    }
    put("required", required);
    schema.put("additionalProperties", false);
  }

  private void tuple(String kind, List<String> paths) {
    kind(kind, "array");
    put("prefixItems", paths.stream().map(TypeSchemas::reference).toList());
    schema.put("items", false);
  }

  private void items(boolean isSet, ReflectType<?> element) {
    kind(isSet ? "Set" : "List", isSet ? "set" : "array");
    schema.put("items", reference(wire.pathOf(element)));
  }

  private void variants(EnumType<?> type, String path) {
    boolean namesOnly = type.variants().stream().allMatch(VariantInfo::isUnit);
    List<Object> all = new ArrayList<>();
    for (VariantInfo<?> each : type.variants()) {
      String name = wire.nameOf(type, each);
      TypeSchemas variant = variant(path, name);
      if (!each.isUnit()) {
        variant.fields(each.data());
      }
      all.add(namesOnly ? name : variant.schema);
    }
    kind("Enum", namesOnly ? "string" : "object");
    put("oneOf", all);
  }

  private void fields(FieldsType<?> variant) {
    if (isWrapped(variant)) {
      tuple("Tuple", List.of(wire.pathOf(variant.key().rawType())));
    } else if (variant.kind() == Kind.STRUCT) {
      struct(variant, true);
    } else {
      tuple("Tuple", pathsOf(variant));
    }
  }

  private TypeSchemas variant(String path, String name) {
    return new TypeSchemas(wire, Replies.object("shortPath", name, "typePath", path + "::" + name));
  }

  private List<String> pathsOf(FieldsType<?> type) {
    return type.fields().stream().map(wire::pathOf).toList();
  }

  private void kind(String kind, String jsonType) {
    schema.put("kind", kind);
    schema.put("type", jsonType);
  }

  private void put(String key, List<?> items) {
    if (!items.isEmpty()) {
      schema.put(key, items);
    }
  }

  private static Map<String, @Nullable Object> reference(String path) {
    return Replies.object("type", Map.of("$ref", "#/$defs/" + path));
  }

  private static String valueType(String path) {
    return switch (path) {
      case "bool" -> "boolean";
      case "u8", "u16", "u32", "u64" -> "uint";
      case "i8", "i16", "i32", "i64" -> "int";
      case "f32", "f64" -> "float";
      case "char", "alloc::string::String" -> "string";
      default -> "object";
    };
  }
}
